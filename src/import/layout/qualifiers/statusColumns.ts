// Finds the columns that may mark a row as paid or void, and how far each can be trusted.
import { type Day, NO_DAY } from "../../../ledger/dates";
import { cellText, type HeadRow, isFilled } from "../../grid";
import { isDateText, readDate } from "../../values/dates";
import { flagIn, plainWords, statusAnywhere, statusIn } from "../../values/statuses";
import { present } from "../roles";
import { OF_PAYMENT, PLANNED } from "./headerWords";
import type { StatusColumn } from "./qualifiers";
import type { Sample } from "./sample";

const STATUS = /(^| )(status|state|statut|estado|stato|статус|состояние|стан)( |$)|status$/;
const STATUS_OF_DEBT =
  /^((payment|paid|invoice|document|doc|debt|bill|settlement) )?(status|state|statut|estado|stato|статус|состояние)( (оплаты|платежа|счета|документа|долга|задолженности|расчетов|погашения|de paiement|du paiement|de pago))?$|^zahl(ungs)?status$/;
const PAYMENT = /^(payment|оплата|погашение|(отметка|признак|факт) (об )?оплат[ыe]?е?|zahlung|paiement)$/;
const OF_THE_PAYMENT = /^payment( |$)|^оплата$| (оплаты|платежа)$/;
/** A paid mark under such a header may be about something other than the debt. */
const OTHER_SUBJECT =
  /contract|order|deliver|ship|freight|tax|vat|duty|fee|commission|interest|penalt|deposit|advance|prepay|insur|plan|type|categ|tier|term|method|description|item|договор|заказ|достав|отгруз|перевоз|налог|ндс|пошлин|комисс|процент|пен[ия]|штраф|аванс|предоплат|страхов|тип|вид|услови|способ|описание|назначение/;
const SHARE_PAID =
  /^(% (paid|оплаты|погашения)|(paid|оплачено|оплата|погашено) (в )?%|percent(age)? paid|(процент|доля) (оплаты|погашения))$/;
/** Its dates are not those on which a debt was paid off. */
const OF_INSTALMENT = /аванс|предоплат|advance|prepay|deposit|receiv|receipt|получ|поступ|(^| )(first|перв)/;
const OF_MONEY = /деньг|денег|средств|(^| )п п( |$)|закрыт|выписк|money|funds|cash|remit|closed/;
/** What else happens to a debt, on a day that may be noted. */
const OTHER_EVENT =
  /remind|dunn|notice|letter|call|contact|disput|claim|court|sign|approv|creat|modif|updat|sent|post|invoice|bill|doc|review|confirm|matur|expir|напомин|уведом|письм|звон|претенз|спор|суд|иск|подпис|соглас|утвержд|созда|измен|отправ|сверк|подтвержд|регистр|провед|счет|акт|наклад|докум|упд|оригинал|просроч|истеч/;
const ACTUAL = /paid|settled|clear|actual|факт|оплачен|погашен|bezahlt|ausgleich|paye|regle|pagad/;

export function holdsDates(sample: Sample, column: number): boolean {
  const texts = sample.texts(column).filter((text) => /[1-9]/.test(text));
  // A number of five digits is a date only to a spreadsheet.
  const dates = texts.filter((text) => isDateText(text) && !/^[\d ]+([.,]\d+)?$/.test(text));
  return 2 * dates.length > texts.length;
}

/** Yes and no, or ones and zeros. */
export function holdsFlags(sample: Sample, column: number): boolean {
  if (/(^| )(amount|sum|total|сумма)( |$)/.test(sample.header(column))) return false;
  const texts = sample.texts(column).filter((text) => !/^(0|[-–—])$/.test(text));
  return texts.length > 0 && texts.every((text) => flagIn(text) !== null || statusIn(text) !== null);
}

/** What a header such as "Paid" or "Is void" asks of each row. */
function flagNamed(header: string): Pick<StatusColumn, "holds" | "isCertain"> | null {
  const asked = header.replace(/^(is|пометка( на)?) | ?\?$| (y n|yes no|да нет|flag)$/g, "");
  if (PAYMENT.test(asked)) return { holds: "paidFlags", isCertain: true };
  if (/^удалени[ея]$/.test(asked)) return { holds: "voidFlags", isCertain: true };
  const status = statusIn(asked);
  if (!status || (!status.isCertain && asked.includes(" "))) return null;
  if (status.state !== "paid" && status.state !== "void") return null;
  return { holds: status.state === "paid" ? "paidFlags" : "voidFlags", isCertain: status.isCertain };
}

/** Whether a header alone gives its column a say in what is paid. */
export function namesPaymentMarks(header: string): boolean {
  const words = plainWords(header);
  return (
    flagNamed(words) !== null ||
    SHARE_PAID.test(words) ||
    ((OF_PAYMENT.test(words) || /clearing|settlement/.test(words)) &&
      !PLANNED.test(words) &&
      !OF_INSTALMENT.test(words))
  );
}

/** `money` are the columns that are read as payments. Their cells may still hold a word in place of a figure. */
export function statusColumns(sample: Sample, money: readonly number[]): StatusColumn[] {
  const [status, paidOn] = [sample.chosen("status"), sample.chosen("paid_on")];
  const { due } = sample.table.layout.columns;
  const chosen = [status, paidOn, sample.chosen("paid")].filter((column) => typeof column === "number");
  return [...chosen, ...sample.spare, ...present(due)].flatMap((column): StatusColumn[] => {
    const header = sample.header(column);
    const found = (holds: StatusColumn["holds"], isCertain: boolean): StatusColumn[] => [
      { column, holds, isCertain, isOfPayment: OF_THE_PAYMENT.test(header) },
    ];
    if (column === paidOn) return found("dates", true);
    const mayHoldDates =
      paidOn === undefined &&
      column !== due &&
      (sample.isNamed(column, "paid_on") || (namesPaymentMarks(header) && holdsDates(sample, column)));
    const trust = mayHoldDates ? trustInDates(sample, column) : "planned";
    if (trust !== "planned") return found("dates", trust === "certain");
    if (status === null) return [];
    if (paidOn === undefined && column !== due && mayBeDatesOfPayment(sample, column))
      return found("dates", false);
    const flag = flagNamed(header);
    if (column === status)
      return found(flag?.holds ?? (holdsOnlyFlags(sample, column) ? "paidFlags" : "statuses"), true);
    if (SHARE_PAID.test(header)) return found("shares", true);
    if (money.includes(column)) return found("payments", true);
    if (flag ?? sample.isNamed(column, "paid"))
      return found(
        isNumeric(sample, column) ? "payments" : (flag?.holds ?? "paidFlags"),
        flag?.isCertain ?? true,
      );
    if (OF_MONEY.test(header) && holdsOnlyFlags(sample, column)) return found("paidFlags", false);
    if (STATUS.test(header)) return found("statuses", STATUS_OF_DEBT.test(header));
    return found("other", !OTHER_SUBJECT.test(header));
  });
}

/** Under a header that is not understood: dates in only some of the rows, and none before its document. */
function mayBeDatesOfPayment(sample: Sample, column: number): boolean {
  const header = sample.header(column);
  const isHinted = OF_MONEY.test(header);
  if (PLANNED.test(header) || OTHER_SUBJECT.test(header) || !holdsDates(sample, column)) return false;
  if (!isHinted && (OTHER_EVENT.test(header) || OF_INSTALMENT.test(header))) return false;
  const { date } = sample.table.layout.columns;
  const rows = detailRows(sample);
  const dated = rows.filter((row) => dayIn(row, column) > 0);
  const areLater = date !== undefined && dated.every((row) => dayIn(row, column) >= dayIn(row, date));
  return dated.length > 0 && dated.length < rows.length && (isHinted || areLater);
}

function isNumeric(sample: Sample, column: number): boolean {
  return sample.holdsFigures(column) && !holdsFlags(sample, column);
}

function holdsOnlyFlags(sample: Sample, column: number): boolean {
  return holdsFlags(sample, column) && sample.texts(column).every((text) => statusAnywhere(text) === null);
}

/** "Payment date" may be the day on which a row was paid, or the day on which it should be. A plan has a day for each. */
function trustInDates(sample: Sample, column: number): "certain" | "unsure" | "planned" {
  const { columns, title } = sample.table.layout;
  if (sample.chosen("paid") === column || ACTUAL.test(sample.header(column))) return "certain";
  const rows = detailRows(sample);
  const days = rows.map((row) => dayIn(row, column)).filter((day) => day > 0);
  const hasDue = columns.due !== undefined;
  if (days.length === rows.length) return hasDue ? "unsure" : "planned";
  // No payment is made after the day of the report.
  if (title.asOf > 0 && days.some((day) => day > title.asOf)) return "unsure";
  return hasDue || 2 * days.length <= rows.length ? "certain" : "unsure";
}

function dayIn({ cells }: HeadRow, column: number): Day {
  const { dmy, mdy } = readDate(cellText(cells[column]));
  return Math.max(NO_DAY, dmy > 0 && mdy > 0 ? Math.min(dmy, mdy) : Math.max(dmy, mdy));
}

/** The subtotals of a report have no dates, and say nothing by that. */
function detailRows({ rows, table }: Sample): HeadRow[] {
  const { document, date } = table.layout.columns;
  const depthOf = ({ style }: HeadRow): number => (style ? style.level + style.indent : Infinity);
  const deepest = Math.max(0, ...rows.map(depthOf).filter(Number.isFinite));
  const details = present(document, date);
  return rows.filter(
    (row) =>
      depthOf(row) >= deepest &&
      table.amounts.some((at) => isFilled(row.cells[at])) &&
      (details.length === 0 || details.some((at) => isFilled(row.cells[at]))),
  );
}
