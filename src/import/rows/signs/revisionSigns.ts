import { nameKey } from "../../../ledger/identity";
import { detached } from "../../grid";
import { present } from "../../layout/roles";
import { readDate, splitDate } from "../../values/dates";
import { flagIn } from "../../values/statuses";
import type { Row } from "../row";
import { invoiceColumn } from "./repeatSigns";
import type { RowSign } from "./rowSign";
import type { StatusCells } from "./statusSigns";

/** As in «15 (испр. 1)» and "INV-15 rev 2". */
const REVISION_IN_NUMBER =
  /(?<=\d)[\s,(/_-]+(?:rev(?:ision)?|испр(?:авление)?)\.?\s*(?:№|no\.?)?\s*(\d+)(?: от [\d.]+)?\)?$/i;

/** An invoice is replaced by its latest revision, wherever in the table that stands. */
export function revisionSigns(row: Row, statuses: StatusCells): RowSign[] {
  const { layout, keys, answers } = row.table;
  const { columns } = layout;
  const column = invoiceColumn(row);
  const { overview } = row.settings;
  if (column === undefined || !overview || answers.earlier) return [];
  const parties = [...keys, ...present(columns.enterprise ?? columns.enterprise_id, columns.currency)];

  function invoiceOf(number: string): string {
    const { document, date } = splitDate(number);
    const { dmy, mdy } = readDate(row.text(columns.date));
    const year = Math.floor(Math.max(0, dmy, mdy, date) / 10_000);
    return [nameKey(document), year, ...parties.map((each) => nameKey(row.text(each)))].join("\0");
  }

  function isShown(): boolean {
    const written = row.text(column);
    const inNumber = written.length > 5 && /[vр]/i.test(written) ? REVISION_IN_NUMBER.exec(written) : null;
    const revision = inNumber ? Number(inNumber[1]) : rankOf(row.text(columns.revision));
    if (written === "" || (revision === 0 && !overview?.known?.revisions.size)) return false;
    const invoice = invoiceOf(written.slice(0, inNumber?.index));
    const latest = overview?.gathered.revisions;
    if (revision > (latest?.get(invoice) ?? 0) && statuses.read()?.state !== "void")
      latest?.set(detached(invoice), revision);
    return revision < (overview?.known?.revisions.get(invoice) ?? 0);
  }
  return [{ code: "revised", column: columns.revision ?? column, isShown }];
}

/** 0 for the invoice as it was first issued. Revisions are numbered, lettered or just marked. */
function rankOf(text: string): number {
  if (text === "") return 0;
  const digits = /\d+(\.\d+)?/.exec(text);
  if (digits) return Number(digits[0]);
  if (flagIn(text) === false || /^([-–—]+$|orig|init|исходн|первичн|оригинал)/i.test(text)) return 0;
  return text.length === 1 ? text.toUpperCase().charCodeAt(0) : 1;
}
