import { create } from "zustand";
import { useRound } from "../state/round";

/** Names that are typed and not yet confirmed, by table. They outlast a look at a table, but not the pending files. */
export const useTypedOwners = create<Partial<Record<string, string>>>(() => ({}));

useRound.subscribe(({ pendingFiles }, before) => {
  if (!pendingFiles && before.pendingFiles) useTypedOwners.setState({}, true);
});
