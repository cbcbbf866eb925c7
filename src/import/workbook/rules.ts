import { SEPARATORS, type Separator } from "../answers";
import { withoutMarks } from "../split/lineBlocks";
import { swallowsRows } from "../split/splitIrregular";
import { numberFormat, type NumberFormat } from "./formats";
import { partPath } from "./parts";

/** How bytes become rows of cells. See ../rules.ts. */
export interface CellRules {
  /** The separators that a text file may have. */
  readonly separators: readonly Separator[];
  /** Takes what is not content out of text that begins at the start of a line. */
  readonly cleanLines: (text: string) => string;
  /** Whether a quote that closes on a later line is two stray quotes, with whole rows between them. */
  readonly swallowsRows: (lines: readonly string[], cells: number, separator: Separator) => boolean;
  /** Whether text that starts with a tag is read as HTML or XML. */
  readonly readsMarkup: boolean;
  /** Whether a file with lines in UTF-8 and in a code page has each read in its own. */
  readonly readsJoined: boolean;
  /** Whether `_rels/.rels` is asked where a workbook's main part is. */
  readonly readsRootRelations: boolean;
  /** The lower-case path that a relation of the part `from` points to. */
  readonly partPath: (from: string, target: string) => string;
  /** `code` is absent for a built-in format. */
  readonly numberFormat: (id: number, code: string | undefined) => NumberFormat | Promise<NumberFormat>;
  /** Whether merged cells, row styles, hidden columns and uncalculated formulas are seen. */
  readonly readsAppearance: boolean;
}

export const CELL_RULES: CellRules = {
  separators: SEPARATORS,
  cleanLines: withoutMarks,
  swallowsRows,
  readsMarkup: true,
  readsJoined: true,
  readsRootRelations: true,
  partPath,
  numberFormat,
  readsAppearance: true,
};
