import type { ReactElement } from "react";
import { Answered } from "../kit/Placeholder";
import { useParticulars } from "../state/particulars";
import type { Moment } from "../../analysis/network/arrows";
import { RoundDrawing } from "./RoundDrawing";
import { usePicture } from "./usePicture";

/** The first picture of the whole round, with no controls. */
export function StillNetwork({ moment }: { moment: Moment }): ReactElement {
  const by = useParticulars(({ groupBy }) => groupBy);
  const focus = { kind: "groups", by, filter: null, path: [] } as const;
  // The share cleared would tell the end of the story at its start.
  const answer = usePicture({ focus, colourBy: moment === "after" ? "cleared" : "net" });
  return <Answered answer={answer}>{(shown) => <RoundDrawing shown={shown} moment={moment} />}</Answered>;
}
