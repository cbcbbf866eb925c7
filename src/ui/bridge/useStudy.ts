import { useEffect, useMemo, useReducer } from "react";
import { SETTING_NAMES } from "../../models/settings";
import type { Findings, StudyRequest } from "../../round/studies";
import { useProject } from "../state/project";
import { useRecord } from "../state/record";
import { idOf } from "./idOf";
import { studyRun, type StudyState } from "./studyRuns";

/** Of one study, or of several together. */
export interface StudyProgress {
  /** From 0 to 1. */
  readonly done: number;
  readonly isStopped: boolean;
  readonly error: string | null;
  readonly stop: () => void;
  readonly restart: () => void;
}

/** Follows studies while the view is shown. `found` has the latest of each, and `keys` tell one request from another. */
export function useStudyList<Request extends StudyRequest>(
  requests: readonly Request[],
): StudyProgress & { readonly found: (Findings[Request["kind"]] | undefined)[]; readonly key: string } {
  const { sources, issued } = useProject();
  const signatures = useRecord((record) => record.signatures);
  const keys = requests.map((request) => {
    const rest = request.kind === "scenario" ? [issued] : issued ? [issued, signatures] : [];
    return [sources, ...rest, ...partsOf(request)].map(idOf).join();
  });
  const key = keys.join(" ");
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the requests
  const runs = useMemo(() => requests.map((request, i) => studyRun(keys[i], request)), [key]);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const releases = runs.flatMap((run) => [run.state.subscribe(redraw), run.hold()]);
    return () => releases.forEach((release) => release());
  }, [runs]);

  const states = runs.map((run) => run.state.getState() as StudyState<Findings[Request["kind"]]>);
  const left = states.reduce((sum, { step }) => sum + 1 - (step?.done ?? 0), 0);
  return {
    key,
    found: states.map(({ step }) => step?.found),
    done: 1 - left / (states.length || 1),
    isStopped: states.some(({ isStopped }) => isStopped),
    error: states.find(({ error }) => error !== null)?.error ?? null,
    stop: () => runs.forEach((run) => run.stop()),
    restart: () => runs.forEach((run, i) => states[i].step?.done === 1 || run.restart()),
  };
}

/** With no request, it counts as done. */
export function useStudy<Request extends StudyRequest>(
  request: Request | null,
): StudyProgress & { readonly found: Findings[Request["kind"]] | undefined; readonly key: string } {
  const { found, ...progress } = useStudyList(request ? [request] : []);
  return { ...progress, found: found.at(0) };
}

function partsOf({ choices: { settings, edits }, ...question }: StudyRequest): unknown[] {
  const asked = "pins" in question ? { ...question, pins: null, ...question.pins } : question;
  return [
    ...Object.values<unknown>(asked),
    settings.model,
    ...SETTING_NAMES.map((name) => settings[name]),
    ...edits,
  ];
}
