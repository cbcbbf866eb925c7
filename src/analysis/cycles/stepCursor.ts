import type { CycleList } from "./cycleList";
import type { PlanLink } from "./planCirculation";

export interface Step extends PlanLink {
  readonly cycle: number;
  /** Its place in the cycle. */
  readonly step: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Finds steps by their number among the steps of all the cycles. A file asks for them in turn, and a whole cycle is
 * looked up at once, so that its waits for memory overlap.
 */
export function stepCursor(list: CycleList): (index: number) => Step {
  let first = 0;
  let steps: Step[] = [];

  function load(cycle: number): void {
    first = list.start(cycle);
    steps = [];
    for (let step = 0, length = list.length(cycle); step < length; step++) {
      const { group, row } = list.circulation.link(list.link(cycle, step));
      steps.push({ cycle, step, group, row, from: group.from[row], to: group.to[row] });
    }
  }

  return (index) => {
    const place = index - first;
    if (place >= 0 && place < steps.length) return steps[place];
    load(place === steps.length && place > 0 ? steps[0].cycle + 1 : list.cycleAt(index));
    return steps[index - first];
  };
}
