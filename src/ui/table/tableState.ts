// What the user has done to each table. It is kept outside the components, so that it survives unmounting.
import { create } from "zustand";
import { ALL_ROWS, type TableQuery } from "../../worker/table/query";
import { useNamesHidden } from "../state/names";
import { isOnlyCorrected } from "../state/onlyCorrected";
import { useProject } from "../state/project";
import { AUTOMATIC_COLUMNS, type ColumnChoices } from "./useColumns";

export type TableState = Omit<TableQuery, "enterprise" | "items">;

const useTableStates = create<Partial<Record<string, TableState>>>(() => ({}));
const useAllColumnChoices = create<Partial<Record<string, ColumnChoices>>>(() => ({}));
/** The first row in sight, under the query that the table had then. No store, since nothing is drawn from it. */
const places = new Map<string, { query: string; place: number }>();

useProject.subscribe(({ sources }, before) => {
  if (sources === before.sources || isOnlyCorrected(sources, before.sources)) return;
  useTableStates.setState({}, true);
  useAllColumnChoices.setState({}, true);
  places.clear();
});

// A search may hold a name.
useNamesHidden.subscribe(() => useTableStates.setState({}, true));

export function useTableState(
  key: string,
  firstSort: TableState["sort"] = null,
): [TableState, (change: Partial<TableState>) => void] {
  const state = useTableStates((states) => states[key]) ?? { ...ALL_ROWS, sort: firstSort };
  return [state, (change) => useTableStates.setState({ [key]: { ...state, ...change } })];
}

export const NO_SEARCH = { search: "", filter: null, range: null } satisfies Partial<TableState>;

/** The table keeps its order. */
export function clearSearch(key: string): void {
  useTableStates.setState(({ [key]: state }) => ({ [key]: state && { ...state, ...NO_SEARCH } }));
}

export function useColumnChoices(key: string): [ColumnChoices, (choices: ColumnChoices) => void] {
  const choices = useAllColumnChoices((all) => all[key]) ?? AUTOMATIC_COLUMNS;
  return [choices, (next) => useAllColumnChoices.setState({ [key]: next })];
}

export function rememberPlace(key: string, query: string, place: number): void {
  places.set(key, { query, place });
}

/** Another query starts at the top. */
export function rememberedPlace(key: string, query: string): number {
  const last = places.get(key);
  return last?.query === query ? last.place : 0;
}
