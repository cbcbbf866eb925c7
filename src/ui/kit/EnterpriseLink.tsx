import type { ReactElement, ReactNode } from "react";
import { openEnterprise } from "../state/view";
import { Button } from "./Button";

export function EnterpriseLink({ enterprise, name }: { enterprise: number; name: ReactNode }): ReactElement {
  return (
    <Button variant="link" onPress={() => openEnterprise(enterprise)}>
      {name}
    </Button>
  );
}
