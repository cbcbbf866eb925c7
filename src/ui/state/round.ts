import { create } from "zustand";
import type { Doubt } from "../../import/doubts";
import type { ReadingReport } from "../../import/reading";
import type { Versions } from "../../import/trail";
import type { Stage } from "../../base/progress";
import type { Totals } from "../../models/outcome";
import type { Settings } from "../../models/settings";
import type { ProjectProblem } from "../../project/problems";
import type { Project, Sources } from "../../project/project";
import { NO_SNAPSHOT, type Snapshot } from "../../project/snapshot/snapshot";
import { withBadRowsNamed } from "../../project/sources";
import type { Discrepancy } from "../../round/discrepancy";
import type { LoadSummary } from "../../worker/roundApi";
import type { RunSummary } from "../../worker/summary";
import { useNamesHidden } from "./names";
import { useProject } from "./project";

/** Files on offer. They enter the project only once they read with no doubt, so one that fails leaves the others as they were. */
export interface PendingFiles {
  readonly sources: Sources;
  /** A preview stays pending even when it reads. */
  readonly preview: boolean;
  /** Null until the first reading. While `stale`, it belongs to the files that were pending before these. */
  readonly reading: LoadSummary | null;
  readonly stale: boolean;
  /** The cut-off for whose sake they are read again. It enters the project with them, or not at all. */
  readonly dates?: Dates;
  /** Of `reading`: the versions that the user must choose between. */
  readonly versions?: readonly Versions[];
  /** One of them takes the place of a loaded table. */
  readonly replaces?: true;
}

export type Dates = Pick<Settings, "cutOff" | "maxAge">;

export interface Activity {
  readonly stage: Stage | "generating" | "saving";
  readonly done: number | null;
}

export type Stop =
  | {
      /** `crashed`: the worker failed. `killed`: the browser ended the whole tab, before this start of the page. */
      readonly reason: "cancelled" | "crashed" | "outOfMemory" | "killed";
      readonly detail: string;
    }
  /** The saved ledger or plan failed its check. It stays saved until the user says otherwise. */
  | { readonly reason: "rejected"; readonly problem: ProjectProblem };

/** A snapshot with the project that it was taken of. */
export interface Saved {
  readonly project: Project;
  readonly snapshot: Snapshot;
}

/** What has come of the project so far. Only the snapshot is saved. */
export interface RoundState {
  readonly pendingFiles: PendingFiles | null;
  readonly report: ReadingReport | null;
  readonly discrepancy: Discrepancy | null;
  /** During an activity, this is the result that is being replaced, or saved. */
  readonly result: RunSummary | null;
  readonly saved: Saved | null;
  readonly activity: Activity | null;
  readonly stop: Stop | null;
  /** The settings that were left when the files changed their unit, and every amount that the user had set was dropped. */
  readonly bareSettings: Settings | null;
  /** The files as they were, if their last change has replaced one. */
  readonly beforeReplacement: Sources | null;
}

/** What a view of a plan is given. */
export interface PlanProps {
  readonly result: RunSummary;
  readonly totals: Totals;
}

export const NO_ROUND: RoundState = {
  pendingFiles: null,
  report: null,
  discrepancy: null,
  result: null,
  saved: null,
  activity: null,
  stop: null,
  bareSettings: null,
  beforeReplacement: null,
};

export const useRound = create<RoundState>(() => NO_ROUND);

/** The result, unless it still has the names that the user has just hidden, or the reverse. */
export function useShownResult(): RunSummary | null {
  const isHidden = useNamesHidden();
  return useRound(({ result }) => (result?.isAnonymous === isHidden ? result : null));
}

/** How many decimals the amounts of the result have. */
export function useDecimals(): number {
  return useRound(({ result }) => result?.decimals ?? 0);
}

export function useSettlementCurrency(): string | null {
  return useRound(({ report }) => report?.unit.currency ?? null);
}

/** Whether the worker holds the round that is on the screen, and is free to answer about it. */
export function isCurrent({ result, activity }: RoundState): boolean {
  return result !== null && activity === null;
}

export function doubtsOf(pendingFiles: PendingFiles | null): readonly Doubt[] {
  return pendingFiles?.reading?.status === "read" ? pendingFiles.reading.report.doubts : [];
}

export function versionsOf(pendingFiles: PendingFiles | null): readonly Versions[] {
  return (pendingFiles?.reading && pendingFiles.versions) ?? [];
}

/** The files can be read, but their figures depend on an answer. */
export function isInDoubt(pendingFiles: PendingFiles | null): boolean {
  return doubtsOf(pendingFiles).length > 0 || versionsOf(pendingFiles).length > 0;
}

export function wasKilled({ stop }: RoundState): boolean {
  return stop?.reason === "killed";
}

/** A plan holds for the very project that it came of, and a ledger for as long as the sources stay as they are. */
export function snapshotFor(project: Project): Snapshot {
  const { saved } = useRound.getState();
  if (saved?.project.sources !== project.sources) return NO_SNAPSHOT;
  return saved.project === project ? saved.snapshot : { ...saved.snapshot, certificate: null };
}

/** The loaded files, to be changed and read again. Their answers cover only the rows that they were given for. */
export function loadedSources(): Sources {
  const { sources } = useProject.getState();
  const { report } = useRound.getState();
  return report ? withBadRowsNamed(sources, report) : sources;
}
