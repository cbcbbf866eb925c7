import type { ReactElement, ReactNode } from "react";
import { withShortLegalForm } from "../../wording/shortName";
import { openEnterprise } from "../state/view";
import { Button } from "./Button";

/** Beyond this, a legal form is abbreviated. */
const LONGEST_NAME = 48;

export function EnterpriseLink({ enterprise, name }: { enterprise: number; name: ReactNode }): ReactElement {
  return (
    <Button variant="link" onPress={() => openEnterprise(enterprise)}>
      {typeof name === "string" && name.length > LONGEST_NAME ? (
        <span title={name}>{withShortLegalForm(name)}</span>
      ) : (
        name
      )}
    </Button>
  );
}
