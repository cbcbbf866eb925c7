import type { CycleList } from "../../analysis/cycles/cycleList";
import { cycleStory, type CycleStory } from "../../analysis/cycles/cycleStory";
import { highest } from "../../analysis/highest";
import { leadersOf, type Leaders } from "../../analysis/overview";
import { enterpriseFigures } from "../../analysis/enterpriseFigures";
import type { LedgerRound } from "../finishedRound";
import { sketchNetwork, type Sketch } from "./sketch";

const CYCLES_SHOWN = 5;

/** What a report draws from the plan itself, in no language yet. */
export interface Findings {
  readonly leaders: Leaders;
  readonly network: Sketch;
  readonly largestCycles: readonly CycleStory[];
  /** Null when the cycles were too long to find them all. */
  readonly cycleCount: number | null;
}

/** `cycles` must have been cut to the end. */
export function findingsOf(round: LedgerRound, cycles: CycleList): Findings {
  const amounts = Float64Array.from({ length: cycles.count }, (_, cycle) => cycles.amount(cycle));
  return {
    leaders: leadersOf(round.ledger, round.plan, enterpriseFigures(round.ledger, round.plan)),
    network: sketchNetwork(round),
    largestCycles: highest(amounts, CYCLES_SHOWN).map((cycle) => cycleStory(cycles, cycle)),
    cycleCount: cycles.state === "complete" ? cycles.count : null,
  };
}
