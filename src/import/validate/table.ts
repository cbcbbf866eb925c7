import type { DecimalMark, TableAnswers } from "../answers";
import type { Source } from "../grid";
import type { TableLayout } from "../map/layout";
import type { Question } from "../messages";

/** A source with its layout and the user's answers about it. */
export interface InputTable {
  readonly source: Source;
  readonly layout: TableLayout;
  readonly answers: TableAnswers;
  readonly leftOut: "leftOut" | "hiddenSheet" | "noTable" | null;
  /** What must be settled before its rows can be read. */
  readonly question: Question | null;
}

/** What must be known to read a table's first row, though only its last row may tell. */
export interface Habits {
  readonly mark: DecimalMark;
  readonly mixesCurrencies: boolean;
}
