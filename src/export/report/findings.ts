import type { CycleList } from "../../analysis/cycles/cycleList";
import { cycleStory, type CycleStory } from "../../analysis/cycles/cycleStory";
import { highest } from "../../analysis/highest";
import { leadersOf, type Leaders } from "../../analysis/overview";
import { figuresOf, type LedgerRun } from "../../tables/finishedRun";
import { sketchNetwork, type Sketch } from "./sketch";

const CYCLES_SHOWN = 5;

/** What a report takes from the plan itself, independent of language. */
export interface ReportFindings {
  readonly leaders: Leaders;
  readonly network: Sketch;
  readonly largestCycles: readonly CycleStory[];
  /** Null when the cycles were too long to find them all. */
  readonly cycleCount: number | null;
}

/** The decomposition into `cycles` must have finished. */
export function findingsOf(run: LedgerRun, cycles: CycleList): ReportFindings {
  const amounts = Float64Array.from({ length: cycles.count }, (_, cycle) => cycles.amount(cycle));
  return {
    leaders: leadersOf(run.ledger, run.plan, figuresOf(run)),
    network: sketchNetwork(run),
    largestCycles: highest(amounts, CYCLES_SHOWN).map((cycle) => cycleStory(cycles, cycle)),
    cycleCount: cycles.state === "complete" ? cycles.count : null,
  };
}
