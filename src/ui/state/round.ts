import { create } from "zustand";
import type { ReadingReport } from "../../import/reading";
import type { Stage } from "../../ledger/progress";
import type { Totals } from "../../models/outcome";
import type { Project, Sources } from "../../project/project";
import type { ReadingSummary } from "../../worker/roundApi";
import type { RunSummary } from "../../worker/summary";

/** Files on offer. They enter the project only once they read, so one that fails leaves the others as they were. */
export interface PendingFiles {
  readonly sources: Sources;
  /** A preview stays a draft even when it reads. */
  readonly preview: boolean;
  /** Null until the first reading. While `pending`, it belongs to the draft before this one. */
  readonly reading: ReadingSummary | null;
  readonly pending: boolean;
}

export interface Activity {
  readonly stage: Stage | "generating";
  readonly done: number | null;
}

export interface Stop {
  /** `crashed`: the worker failed. `killed`: the browser ended the whole tab, before this start of the page. */
  readonly reason: "cancelled" | "crashed" | "outOfMemory" | "killed";
  readonly detail: string;
}

/** The certificate of a plan, which holds for that very project and no later one. */
export interface Proof {
  readonly project: Project;
  readonly certificate: Blob;
}

/** What has come of the project so far. Only the proof is saved. */
export interface RoundState {
  readonly draft: PendingFiles | null;
  readonly report: ReadingReport | null;
  /** During an activity, this is the result that is being replaced. */
  readonly result: RunSummary | null;
  readonly proof: Proof | null;
  readonly activity: Activity | null;
  readonly stop: Stop | null;
}

/** What a view of a plan is given. */
export interface PlanProps {
  readonly result: RunSummary;
  readonly totals: Totals;
}

export const NO_ROUND: RoundState = {
  draft: null,
  report: null,
  result: null,
  proof: null,
  activity: null,
  stop: null,
};

export const useRound = create<RoundState>(() => NO_ROUND);

/** Whether the worker holds the round that is on the screen, and is free to answer about it. */
export function isCurrent({ result, activity }: RoundState): boolean {
  return result !== null && activity === null;
}

export function wasKilled({ stop }: RoundState): boolean {
  return stop?.reason === "killed";
}

export function certificateOf(project: Project): Blob | null {
  const { proof } = useRound.getState();
  return proof?.project === project ? proof.certificate : null;
}
