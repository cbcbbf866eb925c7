import { useRef } from "react";
import type { CycleStory } from "../../analysis/cycles/cycleStory";
import type { TableRequest } from "../../worker/tablesApi";
import { Interrupted } from "../bridge/bridge";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import { ask } from "../state/driver";
import { useLanguage } from "../state/preferences";
import { isCurrent, useRound } from "../state/round";
import { navigate, useView } from "../state/view";
import { useTableState } from "../table/tableState";
import { LARGEST_FIRST } from "./CycleTable";

/** No row has this number, so the row after it is the first. */
const BEFORE_FIRST = -1;

interface ChosenCycle {
  readonly answer: Answer<CycleStory | null>;
  /** Goes up or down the list as it is shown. */
  readonly move: (step: 1 | -1) => void;
}

/** The cycle that the user chose, or else the first in the list. */
export function useChosenCycle(stateKey: string, listed: number): ChosenCycle {
  const { enterprise, cycle, filter: groups } = useView();
  const [{ search, filter, range, sort }] = useTableState(stateKey, LARGEST_FIRST);
  const request: TableRequest = {
    name: "cycles",
    language: useLanguage(),
    query: { search, filter, range, sort, enterprise, groups },
  };
  const answer = useAnswer(
    async (api) => {
      const shown = cycle ?? (await api.tables.neighbour(request, BEFORE_FIRST, 1))?.row;
      return shown === undefined ? null : api.explore.cycle(shown);
    },
    cycle === null ? [request, listed] : [cycle],
  );

  // Key presses are queued, so that each starts from where the one before it arrived.
  const moves = useRef(Promise.resolve());

  async function moveNow(step: number): Promise<void> {
    if (!isCurrent(useRound.getState())) return;
    const from = useView.getState().cycle ?? answer.value?.cycle ?? BEFORE_FIRST;
    const next = await ask((api) => api.tables.neighbour(request, from, step));
    if (next) navigate({ cycle: next.row }, { replace: true });
  }

  function move(step: number): void {
    moves.current = moves.current
      .then(() => moveNow(step))
      .catch((error: unknown) => {
        if (!(error instanceof Interrupted)) reportError(error);
      });
  }

  return { answer, move };
}
