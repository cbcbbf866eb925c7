import { useEffect } from "react";
import type { Decisions } from "../../export/report/decisions";
import { settlesDebts } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import type { Answer } from "../bridge/useAnswer";
import { useParticulars } from "../state/particulars";
import { useProject } from "../state/project";
import { useStudies } from "../state/studies";
import { useCritical, useInvitation, useRange, useScenarios } from "./findings";

/** All that the user has made for the report. `decisions` is null until all of it is there. */
export function useDecisions(
  result: RunSummary,
): Answer<{ readonly done: number; readonly decisions: Decisions | null }> {
  const project = useProject();
  const { reported, scenarios } = useStudies();
  const groupBy = useParticulars((particulars) => particulars.groupBy);
  const wants = (study: keyof typeof reported): boolean =>
    settlesDebts(result.model) && reported[study] === true;
  const { curve, list, isSettled, progress: inviting } = useInvitation(wants("invitations"));
  const refusing = wants("refusals") ? project : null;
  const [range, critical] = [useRange(refusing), useCritical(refusing)];
  const { comparison, progress: comparing } = useScenarios(
    result,
    result.holds.groupings.length > 0 ? groupBy : null,
  );

  const studies = [inviting, range, critical, comparing];
  // The report cannot do without a study that was stopped on its tab.
  useEffect(() => studies.forEach((study) => study.isStopped && study.restart()));
  const done = studies.reduce((sum, study) => sum + study.done, 0) / studies.length;
  const decisions = {
    invitation: curve && list ? { curve, list } : undefined,
    refusals: range.found && critical.found && { range: range.found, critical: critical.found },
    scenarios: scenarios.length > 0 ? comparison.value : undefined,
  };
  const pending = done < 1 || !isSettled || comparison.pending;
  const error = [...studies, comparison].find((each) => each.error !== null)?.error ?? null;
  return { value: { done, decisions: pending ? null : decisions }, pending, error };
}
