import type { ReactElement } from "react";
import { openEnterprise } from "../state/view";
import { Button } from "./Button";

export function EnterpriseLink({ enterprise, name }: { enterprise: number; name: string }): ReactElement {
  return (
    <Button variant="link" onPress={() => openEnterprise(enterprise)}>
      {name}
    </Button>
  );
}
