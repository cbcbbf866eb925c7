import { create } from "zustand";
import { ALL_ROWS, type TableQuery } from "../../worker/table/query";
import { useNamesHidden } from "../state/names";
import { isOnlyCorrected } from "../state/onlyCorrected";
import { useProject } from "../state/project";

export interface TableState extends Omit<TableQuery, "enterprise"> {
  readonly pageIndex: number;
}

/** Kept outside the components, so that it survives unmounting. */
const useTableStates = create<Partial<Record<string, TableState>>>(() => ({}));

useProject.subscribe(({ sources }, before) => {
  if (sources !== before.sources && !isOnlyCorrected(sources, before.sources))
    useTableStates.setState({}, true);
});

// A search may hold a name.
useNamesHidden.subscribe(() => useTableStates.setState({}, true));

/** Any change but one of page returns to the first page. */
export function useTableState(
  key: string,
  firstSort: TableState["sort"] = null,
): [TableState, (change: Partial<TableState>) => void] {
  const state = useTableStates((states) => states[key]) ?? { ...ALL_ROWS, sort: firstSort, pageIndex: 0 };
  return [state, (change) => useTableStates.setState({ [key]: { ...state, pageIndex: 0, ...change } })];
}
