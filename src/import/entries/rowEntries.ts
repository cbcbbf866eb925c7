import type { TableKind } from "../fields";
import { Row } from "../rows/row";
import { booksReader } from "./books";
import { debtsReader } from "./debts";
import { Entries } from "./entries";
import { goodsReader } from "./goods";
import { matrixReader } from "./matrix";
import { PartyIndex } from "./partyCell";
import { quotesReader } from "./quotes";
import type { ReaderOf, RowReader } from "./rowReader";
import { enterprisesReader, limitsReader, routesReader } from "./sideTables";

const READERS: Record<TableKind, ReaderOf> = {
  debts: debtsReader,
  matrix: matrixReader,
  ledger: booksReader,
  goods: goodsReader,
  enterprises: enterprisesReader,
  routes: routesReader,
  limits: limitsReader,
  rates: quotesReader,
};

/** A cursor, with the entries that its rows are read into. */
export interface RowEntries {
  readonly row: Row;
  readonly entries: Entries;
  readonly read: RowReader;
}

export function entriesOf(row: Row): RowEntries {
  const entries = new Entries();
  return {
    row,
    entries,
    read: READERS[row.table.layout.kind](row, entries, new PartyIndex(entries.parties)),
  };
}
