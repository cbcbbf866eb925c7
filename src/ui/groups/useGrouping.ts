import { type GroupFilter, withChoice } from "../../analysis/groups/groupFilter";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import { useParticulars } from "../state/particulars";
import { useLanguage } from "../state/preferences";
import { useRound } from "../state/round";
import { navigate, useView, type View } from "../state/view";

/** The id of the grouping that is shown. Undefined until the worker has named the usual one. */
export function useGroupingId(): string | undefined {
  const wanted = useParticulars(({ groupBy }) => groupBy);
  const isKnown = useRound(({ result }) => result?.holds.groupings.includes(wanted));
  const usual = useAnswer((api) => api.groups.groupingId(""));
  return isKnown ? wanted : usual.value;
}

/** Its value is empty while there is no filter. */
export function useFilterInWords(): Answer<string> {
  const filter = useView((view) => view.filter);
  const language = useLanguage();
  return useAnswer(
    async (api) => (filter ? api.groups.filterInWords(filter, language) : ""),
    [filter, language],
  );
}

export function chooseGroups(choice: GroupFilter, view: Partial<View> = {}): void {
  navigate({ ...view, cycle: null, filter: withChoice(useView.getState().filter, choice) });
}

export function clearFilter(): void {
  navigate({ filter: null });
}
