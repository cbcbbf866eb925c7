import type { Debts } from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import type { Unit } from "../ledger/money";
import type { Party, TableAnswers } from "./answers";
import { withDistinctIds } from "./assemble/distinctIds";
import { hardestToTradeFirst, type OfferOrder } from "./assemble/ownNeeds";
import { holdsAmounts, type ReadTable } from "./assemble/readTable";
import { inWholeCoins } from "./assemble/wholeCoins";
import { isGarbled } from "./decode/garbled";
import type { RowDoubtCode } from "./doubts/doubt";
import type { Cell, Grid, HeadRow } from "./grid";
import { headerAt, type Header } from "./map/header";
import { unitOf, type Meanings } from "./map/headers";
import { meaningsIn, meaningsOf } from "./map/meanings";
import { titleOf, type Title } from "./map/title";
import { FlatClassifier } from "./structure/flatClassifier";
import { isTotalsLabel } from "./structure/labels";
import { pageHeadsOf } from "./structure/pageHeads";
import type { RowReader } from "./validate/readers/rowReader";
import type { Row } from "./validate/row";
import type { RowClassifier } from "./validate/tableScan";
import { splitTaxId } from "./values/names";
import { splitSide, type SidedFigure } from "./values/sides";
import { CELL_RULES, type CellRules } from "./workbook/rules";

/**
 * The parts of reading that a later release may do otherwise. Format version 1 saved files and no ledger, so its
 * files must be read for ever as they were then. Whatever changes how a file is read goes in here, and what it
 * replaces moves to project/v1/readingRules.ts.
 */
export interface ReadingRules {
  readonly cells: CellRules;
  /** The header that begins in a row. */
  readonly headerAt: (row: HeadRow, grid: Grid, rules: ReadingRules) => Header;
  readonly titleOf: (rows: readonly HeadRow[]) => Title;
  /** Of a header by itself. */
  readonly meaningsOf: (header: string) => Meanings;
  /** Of each column, in the light of the others, the title and the first rows. */
  readonly meaningsIn: (header: Header, grid: Grid, title: Title) => Meanings[];
  readonly unitOf: (header: string) => Unit;
  readonly splitSide: (cell: Cell | undefined) => SidedFigure | null;
  readonly splitTaxId: (party: Party) => Party;
  readonly isGarbled: typeof isGarbled;
  readonly isTotalsLabel: (text: string) => boolean;
  readonly pageHeadsOf: typeof pageHeadsOf;
  /** Sorts the rows of a table that has not been surveyed. It is the sorter that asks for a survey. */
  readonly sorterOf: (row: Row, reader: RowReader) => RowClassifier;
  /** Whether tables with rows in them have anything to clear. */
  readonly holdsAmounts: (tables: readonly ReadTable[]) => boolean;
  /** What a doubt about rows takes until it is answered. */
  readonly safeAnswers: Pick<TableAnswers, RowDoubtCode>;
  readonly ownNeedsOrder: OfferOrder;
  readonly withDistinctIds: (debts: Debts) => Debts;
  readonly inWholeCoins: (ledger: Ledger) => Ledger;
}

export const CURRENT_RULES: ReadingRules = {
  cells: CELL_RULES,
  headerAt,
  titleOf,
  meaningsOf,
  meaningsIn,
  unitOf,
  splitSide,
  splitTaxId,
  isGarbled,
  isTotalsLabel,
  pageHeadsOf,
  sorterOf: (row, reader) => new FlatClassifier(row, reader),
  holdsAmounts,
  safeAnswers: { status: "skip" },
  ownNeedsOrder: hardestToTradeFirst,
  withDistinctIds,
  inWholeCoins,
};
