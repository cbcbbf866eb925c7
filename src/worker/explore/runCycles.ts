import { CycleList, type CuttingState } from "../../analysis/cycles/cycleList";
import { perRun, type SolvedRun } from "../../tables/run";
import { SLICE_MS, type Session } from "../session";

/** Enough for a small plan to be shown whole at once, and for a large one to have a first page. */
const FIRST_SLICE_MS = 300;
/** Sorting the table takes time from the search, so it adds new cycles only when it can grow by this factor. */
const TABLE_GROWTH = 1.5;

export interface CycleProgress {
  readonly state: CuttingState;
  readonly count: number;
  readonly listed: number;
  readonly share: number;
  readonly meanLength: number;
}

/** A run's cycles, found in the background from the moment that they are first asked for. */
class RunCycles {
  readonly list: CycleList;
  /** How many cycles the table shows. It changes only when progress is reported. */
  listed = 0;
  private scheduled = false;
  private failure: Error | null = null;

  constructor(run: SolvedRun) {
    this.list = new CycleList(run.ledger, run.outcome.plan);
    this.list.cut(FIRST_SLICE_MS);
    this.listed = this.list.count;
  }

  report(): CycleProgress {
    if (this.failure) throw this.failure;
    const { state, count, share, stepCount } = this.list;
    if (state !== "cutting" || count >= TABLE_GROWTH * this.listed) this.listed = count;
    return { state, count, listed: this.listed, share, meanLength: stepCount / count };
  }

  /** The timer holds the cycles only weakly: they must not outlive their run. */
  keepCutting(wanted: () => boolean): void {
    if (this.scheduled || this.failure || this.list.state !== "cutting") return;
    this.scheduled = true;
    later(new WeakRef(this), wanted);
  }

  cutSlice(wanted: () => boolean): void {
    this.scheduled = false;
    if (!wanted()) return;
    try {
      this.list.cut(SLICE_MS);
    } catch (error) {
      // Running out of memory here must not lose the plan.
      this.failure = error as Error;
    }
    this.keepCutting(wanted);
  }
}

function later(cycles: WeakRef<RunCycles>, wanted: () => boolean): void {
  setTimeout(() => cycles.deref()?.cutSlice(wanted));
}

const cyclesOfRun = perRun((run) => new RunCycles(run));

export function cyclesIn(session: Session): RunCycles {
  const id = session.runId;
  const cycles = cyclesOfRun(session.shown.solved);
  cycles.keepCutting(() => session.runId === id);
  return cycles;
}
