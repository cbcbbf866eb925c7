/*
 * The one way in which the page runs a study. The main worker prepares the job, and a side worker runs it, so the
 * tables keep answering. A study runs for as long as some view holds it, and what has ended is remembered.
 */
import { transfer } from "comlink";
import { createStore, type StoreApi } from "zustand";
import type { Step } from "../../analysis/studies/study";
import type { Findings, StudyKind, StudyRequest } from "../../round/studies";
import { buffersIn } from "../../worker/explore/buffers";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { Interrupted, messageOf } from "./bridge";
import { isStudiedUnasked } from "./extraSolves";
import { SideWorker } from "./sideWorker";

export interface StudyState<Found = Findings[StudyKind]> {
  /** The latest. Null until there is one. */
  readonly step: Step<Found> | null;
  /** The user has stopped it. */
  readonly isStopped: boolean;
  readonly error: string | null;
}

const NOT_BEGUN: StudyState<never> = { step: null, isStopped: false, error: null };

/** With the main worker idle, two use two cores. */
const WORKERS = [new SideWorker(), new SideWorker()];
const MOST_REMEMBERED = 40;

class StudyRun {
  readonly state: StoreApi<StudyState> = createStore<StudyState>(() => NOT_BEGUN);
  worker: SideWorker | null = null;
  private holders = 0;
  /** Stands for the attempt under way. */
  private attempt: object | null = null;

  constructor(private readonly request: StudyRequest) {}

  get isHeld(): boolean {
    return this.holders > 0;
  }

  get isWaiting(): boolean {
    const { step, isStopped, error } = this.state.getState();
    return this.isHeld && !this.worker && !isStopped && error === null && step?.done !== 1;
  }

  /** Returns the way to let go. */
  hold(): () => void {
    this.holders++;
    schedule();
    return () => {
      this.holders--;
      // Another view may take it over in the same update.
      queueMicrotask(() => this.isHeld || this.state.getState().step?.done === 1 || this.restart());
    };
  }

  /** Keeps what it has found so far. */
  stop(): void {
    if (this.state.getState().step?.done !== 1) this.end({ isStopped: true });
  }

  restart(): void {
    this.end(NOT_BEGUN);
  }

  async runOn(worker: SideWorker): Promise<void> {
    const mine = (this.attempt = {});
    this.worker = worker;
    try {
      const job = await ask((api) => api.studies.job(this.request));
      if (this.attempt === mine) await worker.ask((api) => api.studies.begin(transfer(job, buffersIn(job))));
      while (this.attempt === mine) {
        const step = await worker.ask((api) => api.studies.advance());
        if (this.attempt !== mine) return;
        if (step.done === 1) this.worker = null;
        if (step.done === 1) this.end({ step });
        else this.state.setState({ step });
      }
    } catch (error) {
      // If the main worker was stopped, the study waits for the next plan.
      if (this.attempt === mine)
        this.end(error instanceof Interrupted ? NOT_BEGUN : { error: messageOf(error) });
    }
  }

  /** A busy worker reads no messages, so it is ended. */
  private end(state: Partial<StudyState>): void {
    this.worker?.stop();
    this.worker = this.attempt = null;
    this.state.setState(state);
    schedule();
  }
}

const runs = new Map<string, StudyRun>();

/** `key` stands for the request and for all else that its answer depends on. */
export function studyRun(key: string, request: StudyRequest): StudyRun {
  const run = runs.get(key) ?? new StudyRun(request);
  runs.delete(key);
  for (const [old, each] of runs) if (runs.size >= MOST_REMEMBERED && !each.isHeld) runs.delete(old);
  runs.set(key, run);
  return run;
}

function schedule(): void {
  const round = useRound.getState();
  if (!round.result || !isCurrent(round)) return;
  // Two large solves at once may not fit in memory.
  for (const worker of WORKERS.slice(0, isStudiedUnasked(round.result) ? undefined : 1)) {
    const all = [...runs.values()];
    if (!all.some((run) => run.worker === worker)) void all.find((run) => run.isWaiting)?.runOn(worker);
  }
}

useRound.subscribe(schedule);
useProject.subscribe(({ sources }, before) => {
  if (sources === before.sources) return;
  const outdated = [...runs.values()];
  runs.clear();
  for (const run of outdated) run.restart();
});
