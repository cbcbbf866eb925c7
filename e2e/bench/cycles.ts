import { CycleList } from "../../src/analysis/cycles/cycleList";
import type { Ledger } from "../../src/ledger/ledger";
import type { Plan } from "../../src/models/plan";

export interface CycleTimes {
  readonly count: number;
  readonly meanLength: number;
  readonly complete: boolean;
  readonly firstPageSeconds: number;
  readonly seconds: number;
}

const PAGE = 50;

/** Cuts a plan into cycles as the page does. */
export function timeCycles(ledger: Ledger, plan: Plan): CycleTimes {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const list = new CycleList(ledger, plan);
  while (list.count < PAGE && list.state === "cutting") list.cut(0);
  const firstPageSeconds = elapsed();
  list.cut();
  return {
    count: list.count,
    meanLength: list.stepCount / list.count,
    complete: list.state === "complete",
    firstPageSeconds,
    seconds: elapsed(),
  };
}
