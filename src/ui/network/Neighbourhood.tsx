import type { ReactElement } from "react";
import { openEnterprise } from "../state/view";
import { NetworkPanel } from "./NetworkPanel";
import { usePicture } from "./usePicture";

/** An enterprise among its counterparties. A click on one of them opens that one's view. */
export function Neighbourhood({ enterprise }: { enterprise: number }): ReactElement {
  const answer = usePicture({ enterprise, cycle: null, closeUp: true });
  return (
    <NetworkPanel
      answer={answer}
      firstMoment="before"
      selected={enterprise}
      onSelect={(other) => other !== null && openEnterprise(other)}
    />
  );
}
