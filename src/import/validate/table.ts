import type { DecimalMark, Party, TableAnswers } from "../answers";
import { isKindOfDebts } from "../fields";
import type { Source } from "../grid";
import type { TableLayout } from "../map/layout";
import type { Question } from "../messages";
import type { ReadingRules } from "../rules";
import type { DateOrder } from "../values/dates";

/** A source with its layout and the user's answers about it. */
export interface InputTable {
  /** Its place among all the tables that the files hold. */
  readonly index: number;
  readonly source: Source;
  readonly layout: TableLayout;
  readonly answers: TableAnswers;
  readonly rules: ReadingRules;
  /** Whose books these are, where no column says. */
  readonly owner: (Party & { readonly from: "title" | "answer" }) | null;
  readonly leftOut: "leftOut" | "hiddenSheet" | "noTable" | null;
  /** What must be settled before its rows can be read. */
  readonly question: Question | null;
}

/** What must be known to read a table's first row, though only its last row may tell. */
export interface Habits {
  readonly mark: DecimalMark;
  readonly mixesCurrencies: boolean;
  /** Every amount is marked Cr, so that the mark is no minus. */
  readonly allCredit: boolean;
  /** By field, where its cells show one. */
  readonly dateOrders: Partial<Record<string, DateOrder>>;
}

export function holdsDebts({ layout }: InputTable): boolean {
  return isKindOfDebts(layout.kind);
}

/** The tables of debts from an earlier round. Where closing it has carried them, a file of its remainders only repeats them. */
export function tablesCarried<Table extends InputTable>(tables: readonly Table[]): Table[] {
  const byClosing = tables.filter((table) => holdsDebts(table) && table.answers.earlier === "carried");
  return byClosing.length > 0
    ? byClosing
    : tables.filter(({ source }) =>
        /remaining-debts( ?\(\d+\))?\.\w+$/.test((source.isWholeFile && source.sheet) || source.file),
      );
}
