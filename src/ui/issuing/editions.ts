import { issuedChoices, withEdition } from "../../project/issued";
import type { Edition } from "../../project/project";
import { today } from "../../wording/dates";
import { useParticulars } from "../state/particulars";
import { useProject } from "../state/project";
import { snapshotFor, useRound } from "../state/round";
import { closeRoundDialog } from "../state/roundDialog";
import { navigate } from "../state/view";

/** Freezes the plan on the screen. Returns false if there was no memory to save it. */
export function issuePlan(): boolean {
  const { ledger, certificate } = snapshotFor(useProject.getState());
  if (!ledger || !certificate) return false;
  useParticulars.setState({ draft: false });
  addEdition({ certificate, date: "", goal: null, withdrawn: [] });
  return true;
}

/** One change to the project, so that it is saved whole or not at all. */
export function addEdition(edition: Edition): void {
  const before = useProject.getState();
  const project = withEdition(before, { ...edition, date: today() });
  useRound.setState({ saved: { project, snapshot: { ...snapshotFor(before), certificate: null } } });
  useProject.setState(project, true);
  closeRoundDialog();
  navigate({ tab: "signatures", enterprise: null });
}

export function backToIssuedPlan(): void {
  const { issued } = useProject.getState();
  if (issued) useProject.setState(issuedChoices(issued));
}
