import { useState, type ReactElement } from "react";
import { openEnterprise } from "../state/view";
import type { Moment } from "./arrows";
import { NetworkPanel } from "./NetworkPanel";
import { usePicture } from "./usePicture";

/** An enterprise among its counterparties. A click on one of them opens that one's view. */
export function Neighbourhood({ enterprise }: { enterprise: number }): ReactElement {
  const [moment, setMoment] = useState<Moment>("before");
  const answer = usePicture({ enterprise, cycle: null, closeUp: true });
  return (
    <NetworkPanel
      answer={answer}
      moment={moment}
      onMoment={setMoment}
      selected={enterprise}
      onSelect={(other) => other !== null && openEnterprise(other)}
    />
  );
}
