import type { ReactElement, ReactNode } from "react";
import { openEnterprise } from "../state/view";
import { Button } from "./Button";
import { ShortName } from "./ShortName";

const LONGEST_NAME = 48;

export function EnterpriseLink({ enterprise, name }: { enterprise: number; name: ReactNode }): ReactElement {
  return (
    <Button variant="link" onPress={() => openEnterprise(enterprise)}>
      {typeof name === "string" ? <ShortName name={name} longest={LONGEST_NAME} /> : name}
    </Button>
  );
}
