import { create } from "zustand";
import { NO_RECORD, type RoundRecord } from "../../project/record";

/** Saved with the project, but kept apart from it: a signature must not start a new run. */
export const useRecord = create<RoundRecord>(() => NO_RECORD);

export function useIsClosed(): boolean {
  return useRecord(({ closed }) => closed !== "");
}

/** Counts changes to the record, for views that must ask the worker again. */
export const useRecordVersion = create(() => 0);

useRecord.subscribe(() => useRecordVersion.setState((version) => version + 1, true));
