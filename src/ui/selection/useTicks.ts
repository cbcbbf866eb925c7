import { useMemo, useRef } from "react";
import { NO_ITEM, type Subject } from "../../worker/table/selectable";
import type { TableRequest } from "../../worker/tablesApi";
import { useAnswer } from "../bridge/useAnswer";
import type { Ticks } from "../table/Tick";
import { setSelected, useSelection } from "./selection";

/** The tick boxes of a table. Undefined unless its subject is being selected. */
export function useTicks(subject: Subject | undefined, request: TableRequest): Ticks | undefined {
  const selected = useSelection((all) => subject && all[subject]?.items);
  const { value, pending } = useAnswer(
    async (api) => (selected ? api.tables.items(request) : null),
    [selected && request],
  );
  /** The item that was last ticked or unticked. A range starts there. */
  const anchor = useRef<number | null>(null);

  return useMemo(() => {
    if (!subject || !selected) return undefined;
    const byPlace = (!pending && value) || new Int32Array();
    const matching = byPlace.filter(isItem);
    const count = matching.reduce((sum, item) => sum + Number(selected.has(item)), 0);
    return {
      selected,
      matchCount: matching.length,
      ofMatching: count === 0 ? "none" : count === matching.length ? "all" : "some",
      onTick(item, isSelected, isRange) {
        const ends = [isRange ? anchor.current : null, item].map((end) => matching.indexOf(end ?? item));
        const [first, last] = [Math.min(...ends), Math.max(...ends)];
        setSelected(subject, first < 0 ? [item] : matching.subarray(first, last + 1), isSelected);
        anchor.current = item;
      },
      onTickPlaces: (from, to) =>
        setSelected(
          subject,
          byPlace.subarray(Math.min(from, to), Math.max(from, to) + 1).filter(isItem),
          true,
        ),
      onTickAll: (isSelected) => setSelected(subject, matching, isSelected),
    };
  }, [subject, selected, value, pending]);
}

function isItem(item: number): boolean {
  return item !== NO_ITEM;
}
