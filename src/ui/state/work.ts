import type { Work } from "../../project/work";
import { reset } from "./driver";
import { useParticulars } from "./particulars";
import { useProject } from "./project";
import { useRecord } from "./record";
import { snapshotFor, useRound } from "./round";
import { closeRoundDialog } from "./roundDialog";
import { useStudies } from "./studies";
import { openFirstView } from "./view";

export function presentWork(): Work {
  const project = useProject.getState();
  return {
    project,
    particulars: useParticulars.getState(),
    record: useRecord.getState(),
    studies: useStudies.getState(),
    snapshot: snapshotFor(project),
  };
}

/** Rebuilds everything from saved work alone. */
export function openWork({ project, particulars, record, studies, snapshot }: Work): void {
  reset();
  closeRoundDialog();
  openFirstView();
  useRound.setState({ saved: { project, snapshot } });
  useParticulars.setState(particulars, true);
  useRecord.setState(record, true);
  useStudies.setState(studies, true);
  useProject.setState(project, true);
}

/** Calls `listener` once the code that made a change has run, so that it never sees half of one. */
export function followWork(listener: () => void): void {
  const soon = (): void => queueMicrotask(listener);
  useProject.subscribe(soon);
  useParticulars.subscribe(soon);
  useRecord.subscribe(soon);
  useStudies.subscribe(soon);
  useRound.subscribe(({ saved }, before) => {
    if (saved !== before.saved) soon();
  });
}
