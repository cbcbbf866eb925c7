// Finds the columns whose letters, types or codes put a row on the other side.
import { cellText } from "../../grid";
import { isRemaindersFile } from "../../ownFiles";
import { documentTypeOf, namesCreditNote, sideIn } from "../../values/documentTypes";
import type { InputTable } from "../inputTable";
import type { SideColumn } from "./qualifiers";
import type { Sample } from "./sample";

const SIDE =
  /^(dr ?cr|cr ?dr|d ?[ck]|[ck] d|dt ?[ck]t|s h|soll haben|wn ma|debit credit|дт ?кт|д ?к|дебет кредит)( |$)/;
const TYPE = /(^| )(type|kind|typ|тип|вид|признак|операция|belegart|tipo)( |$)|type ?code$/;
/** Their letters are no sides, and their words no documents. */
const OF_OTHERS =
  /rating|grade|class|categ|group|risk|zone|size|payment|partner|party|contact|customer|vendor|supplier|account|contract|рейтинг|класс|категор|групп|риск|зона|оплат|платеж|контрагент|договор/;

export function sideColumns(sample: Sample): SideColumn[] {
  const { table } = sample;
  const { kind, columns } = table.layout;
  // With a column for each side, a mark beside them says nothing new.
  if (kind === "ledger" && table.amounts.length > 1) return [];
  const found = sample.candidates("side").flatMap((column): SideColumn[] => {
    const holds = contentsOf(sample, column);
    if (!holds) return [];
    const usual = holds === "unknown" ? (sample.texts(column).at(0) ?? "") : usualTrade(sample, column);
    const side = { column, holds, usual, repeatsSign: true };
    const amounts = sample.signedAmounts();
    const marked = amounts.filter((_, row) =>
      isOtherSide(table, side, cellText(sample.rows[row].cells[column])),
    );
    return [{ ...side, repeatsSign: holds === "types" || !marked.some((amount) => amount > 0) }];
  });
  const { document } = columns;
  const { file, sheet } = table.source;
  // A credit note among our own remainders has been turned round already.
  if (document === undefined || sample.chosen("side") !== undefined || isRemaindersFile(sheet ?? file))
    return found;
  return [...found, { column: document, holds: "titles", usual: "", repeatsSign: true }];
}

function contentsOf(sample: Sample, column: number): SideColumn["holds"] | null {
  const header = sample.header(column);
  const texts = sample.texts(column);
  const marks = [...new Set(texts)];
  const isNamed = sample.isNamed(column, "side") || SIDE.test(header);
  const types = marks.filter((text) => documentTypeOf(text) !== null);
  if (isNamed && (types.length === 0 || marks.some(sideIn)))
    return sample.chosen("side") === column && !marks.some(sideIn) ? "unknown" : "letters";
  if (isNamed) return "types";
  if (OF_OTHERS.test(header) || marks.length === 0) return null;
  // One letter may as well be a grade, so it takes a pair of them, and no third.
  const isPair = marks.length === 2 && sideIn(marks[0]) !== sideIn(marks[1]);
  if (marks.every(sideIn) && (isPair || marks.every((text) => text.length > 1))) return "letters";
  if (TYPE.test(header)) return types.length > 0 ? "types" : null;
  // A bare 381 may be any number, unless it stands among the codes of invoices.
  const isTelling = (text: string): boolean => text === "380" || (text.length > 3 && /\D/.test(text));
  return types.length === marks.length && types.some(isTelling) ? "types" : null;
}

/** A register of purchases alone names its debtors rightly. Only among sales is a purchase out of place. */
function usualTrade(sample: Sample, column: number): string {
  const { kind, columns } = sample.table.layout;
  if (kind === "ledger") return columns.payable === undefined ? "sale" : "purchase";
  const types = [...new Set(sample.texts(column))].map(documentTypeOf);
  return types.some((type) => type && !type.lowers && type.trade !== "purchase") ? "sale" : "purchase";
}

export function isOtherSide({ layout }: InputTable, { holds, usual }: SideColumn, text: string): boolean {
  switch (holds) {
    case "letters":
      return sideIn(text) === (layout.columns.payable === undefined ? "Cr" : "Dr") || namesCreditNote(text);
    case "titles":
      return namesCreditNote(text);
    case "unknown":
      return text !== "" && text !== usual;
    case "types": {
      const type = documentTypeOf(text);
      return type !== null && type.lowers !== (type.trade !== null && type.trade !== usual);
    }
  }
}

/** Whether a text could put a row on the other side under some header. */
export function mayMarkSide(text: string): boolean {
  const type = documentTypeOf(text);
  return sideIn(text) === "Cr" || (type !== null && (type.lowers || type.trade === "purchase"));
}
