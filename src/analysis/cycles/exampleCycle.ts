import type { CycleList } from "./cycleList";

/** Enough steps to make a ring, and few enough to follow. */
const STEPS = { least: 3, most: 6 };

/** Of the cycles found so far, the best one to explain the plan by: short, of debts alone, and large. */
export function exampleCycle(list: CycleList): number | null {
  let best: { cycle: number; fit: number; size: number } | null = null;
  for (let cycle = 0; cycle < list.count; cycle++) {
    const length = list.length(cycle);
    const misfit = Math.max(0, STEPS.least - length, length - STEPS.most);
    const fit = -2 * misfit - Number(!list.usesOnly(cycle, "debt"));
    const size = length * list.amount(cycle);
    if (!best || fit > best.fit || (fit === best.fit && size > best.size)) best = { cycle, fit, size };
  }
  return best?.cycle ?? null;
}
