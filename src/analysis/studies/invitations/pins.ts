import { rowsWhere } from "../../../ledger/grouping";
import { inCanonicalNumbers, type StudiedRound } from "../study";

/** Who is on every list, and who is on none. */
export interface Pins<Enterprise = number> {
  readonly agreed: readonly Enterprise[];
  readonly barred: readonly Enterprise[];
}

export const NO_PINS: Pins<never> = { agreed: [], barred: [] };

/** The pins in a studied round's own numbers. */
interface Field {
  readonly agreed: Int32Array;
  /** All who may be invited. */
  readonly open: Int32Array;
  /** The same two, as a mark for each enterprise. */
  readonly isPinned: Uint8Array;
  readonly isOpen: Uint8Array;
}

export function fieldOf(round: StudiedRound, pins: Pins): Field {
  const { length } = round.given;
  const agreed = inCanonicalNumbers(round, pins.agreed);
  const [isPinned, isOpen] = [new Uint8Array(length), new Uint8Array(length).fill(1)];
  for (const enterprise of inCanonicalNumbers(round, pins.barred)) isOpen[enterprise] = 0;
  for (const enterprise of agreed) isPinned[enterprise] = isOpen[enterprise] = 1;
  return { agreed, open: rowsWhere(length, (row) => isOpen[row] === 1), isPinned, isOpen };
}
