import { applyEdits, NO_EFFECTS, type Edited } from "../analysis/whatIf/applyEdits";
import type { Edit } from "../analysis/whatIf/edit";
import type { Input } from "../ledger/input";

/** What is solved: the files as they were read, with the what-if edits applied. */
export function editedInput(input: Input, edits: readonly Edit[]): Omit<Edited, "ledger"> & { input: Input } {
  if (input.kind === "network") return { input, keptDebts: null, effects: NO_EFFECTS };
  const { ledger, ...rest } = applyEdits(input.ledger, edits);
  return { input: { kind: "ledger", ledger }, ...rest };
}
