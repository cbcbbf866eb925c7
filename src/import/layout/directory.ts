// A directory lists enterprises with attributes alone. Any table that was not understood would pass for one, and its
// debts would be lost, so its cells must bear it out.
import { nameKey } from "../../ledger/identity";
import { type Field, FIELDS } from "../fields";
import { type Cell, cellText, filledWidth, type Grid, isFilled } from "../grid";
import { areAlike, firmName } from "../values/names";
import { isFigure } from "../values/numberParser";
import { plainWords } from "../values/statuses";
import { type Header, headerKey, type Meanings } from "./headers";
import { NO_MONEY } from "./qualifiers/headerWords";

const AS_ENTERPRISE: Partial<Record<Field, Field>> = {
  counterparty: "enterprise",
  counterparty_id: "enterprise_id",
};
const PARTY: readonly Field[] = ["enterprise", "name", "enterprise_id"];
/** A header that may mean one of these says nothing against a directory. */
const HARMLESS: readonly Field[] = [...FIELDS.enterprises, "id", "status"];
const USUAL_ATTRIBUTE =
  /district|municipalit|county|province|industry|sector|activity|ownership|owner|parent|holding|group|categor|size|headcount|employees|staff|revenue|turnover|assets|nace|naics|sic|район|округ|муниципал|отрасл|деятельност|оквэд|окопф|окфс|собственност|учредител|холдинг|групп|категор|размер|численност|работник|сотрудник|выручка|активы/;
const ROWS_SEEN = 200;

/** The meanings of a table's columns if it is a directory, and otherwise null. */
export function asDirectory(
  { headers, lastLine }: Header,
  grid: Grid,
  found: readonly Meanings[],
): Meanings[] | null {
  const meanings = found.map((all) =>
    all.map((meaning) => ({ ...meaning, field: AS_ENTERPRISE[meaning.field] ?? meaning.field })),
  );
  const means = (column: number, fields: readonly Field[]): boolean =>
    meanings[column].some(({ field }) => fields.includes(field));
  const columns = [...headers.keys()];
  const parties = columns.filter((column) => means(column, PARTY));
  const isOfTransaction = (column: number): boolean =>
    meanings[column].length > 0 &&
    !means(column, HARMLESS) &&
    !meanings[column].every(({ field }) => field === "date");
  if (parties.length === 0 || columns.some(isOfTransaction) || headers.some(isFirm)) return null;

  const rows = grid.head.filter(({ line }) => line > lastLine).slice(0, ROWS_SEEN);
  if (rows.some(({ cells }) => filledWidth(cells) > headers.length)) return null;
  const textsOf = (column: number): string[] =>
    rows.map(({ cells }) => cellText(cells[column])).filter(Boolean);
  const names = new Set(parties.flatMap(textsOf).map(nameKey));
  const others = columns.filter((column) => meanings[column].length === 0 && headers[column] !== "");
  const unusual = others.filter((column) => !USUAL_ATTRIBUTE.test(headerKey(headers[column])));
  const mostly =
    (test: (text: string, cells: readonly Cell[]) => boolean) =>
    (column: number): boolean => {
      const filled = rows.filter(({ cells }) => isFilled(cells[column]));
      return 2 * filled.filter(({ cells }) => test(cellText(cells[column]), cells)).length > filled.length;
    };
  // A short name beside the full one is no other party.
  const namesParties = mostly(
    (text, cells) =>
      (names.has(nameKey(text)) || isFirm(text)) &&
      !parties.some((own) => isFilled(cells[own]) && areAlike(cellText(cells[own]), text)),
  );
  const holdsMoney = (column: number): boolean =>
    !NO_MONEY.test(plainWords(headers[column])) &&
    mostly((text) => isFigure(text) && /[.,]\d\d$|\p{Sc}|\d{4}|\d \d{3}/u.test(text))(column);
  if (others.length === 0 || unusual.some(namesParties) || unusual.some(holdsMoney)) return null;
  // With no usual header to speak for it, it takes one row for each enterprise, and no column of figures.
  const isPlainList =
    parties.some((column) => new Set(textsOf(column)).size === textsOf(column).length) &&
    !unusual.some(mostly(isFigure));
  return unusual.length < others.length || isPlainList ? meanings : null;
}

function isFirm(text: string): boolean {
  const { form, name } = firmName(text);
  return form !== "" && name !== "" && form !== "company";
}
