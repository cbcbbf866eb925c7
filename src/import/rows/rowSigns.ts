// The signs by which one row raises a doubt. A table that cannot have a sign is not searched for it.
import { parseUnits } from "../../ledger/money";
import { cellText, filledWidth, isFilled, rawText, type Cell } from "../grid";
import { headerKey } from "../layout/headers";
import { firstRowsOf } from "../layout/layout";
import { present } from "../layout/roles";
import type { Row } from "./row";
import type { RowDoubtCode } from "../doubts";

export interface RowSign {
  readonly code: RowDoubtCode;
  readonly column: number | null;
  isShown(): boolean;
  /** Whether the row that has just shown it leaves no room for another meaning. */
  isCertain?(): boolean;
  /** In units, where more is at stake than the amount that was read. */
  atStake?(): number;
}

export function rowSigns(row: Row): RowSign[] {
  const { kind, grid } = row.table.layout;
  const hidden: RowSign[] =
    grid.separator === null ? [{ code: "hidden", column: null, isShown: () => row.style.hidden }] : [];
  if (kind !== "debts" && kind !== "ledger") return hidden;
  return [...hidden, ...statusSigns(row), ...sideSigns(row), ...splitSigns(row), ...invoiceSigns(row)];
}

/** The columns that hold no field, with their headers as `headerKey` leaves them. */
function otherColumns({ table: { layout } }: Row): { column: number; key: string }[] {
  const used = Object.values(layout.columns);
  return layout.headers.flatMap((header, column) =>
    used.includes(column) ? [] : { column, key: headerKey(header) },
  );
}

const ENDED =
  "paid|settled|closed|cleared|void|cancel|deleted|reversed|written off|refunded|draft|оплачен|погашен|закрыт|аннулирован|отмен|удален|списан|сторн|черновик";
const STATUS_HEADER = /(^| )(status|state|статус|состояние)( |$)/;
const ENDED_STATUS = new RegExp(`^(fully |полностью )?(${ENDED})(?!.*(part|частичн))|^не проведен`);
const ENDED_HEADER = new RegExp(`^(is |пометка (на )?)?(${ENDED})\\p{L}*$`, "u");
const YES = /^(yes|y|true|x|да|истина|[+✓✔])$/i;

/** "Paid 50%" and «Погашение просрочено» only start like these, and a closed contract may still be owed on. */
const CERTAIN_STATUS =
  /^(fully |полностью |is |пометка (на )?)?(paid|settled|closed|cleared|void(ed)?|cancell?ed|deleted|written off|(оплачен|погашен|закрыт|аннулирован|отменен|удален|списан)[аоы]?|удалени[ея])( in full| полностью)?( (on )?(\d\d? \d\d? \d{2,4}|\d{4} \d\d \d\d))?$/;
const STATUS_OF_DEBT =
  /^((payment|invoice|document|doc|debt|bill) )?(status|state|статус|состояние)( (оплаты|платежа|счета|документа|долга|задолженности|расчетов))?$/;

/** Any other word in a column of statuses may be about something else, such as delivery. */
const OPEN_STATUS =
  /^(un|not |не ?)(paid|settled|оплач|погаш)|^(open|overdue|due|part|просроч|частичн|к оплате)/;
/** A payment that was cancelled leaves its debt owed. */
const OF_PAYMENT = /^payment | (оплаты|платежа)$/;
const UNDONE = /void|cancel|deleted|аннулирован|отмен|удал/;

function statusSigns(row: Row): RowSign[] {
  const columns = otherColumns(row).filter(({ key }) => ENDED_HEADER.test(key) || STATUS_HEADER.test(key));
  const isContradicted = (): boolean =>
    columns.length > 1 &&
    columns.some(({ column, key }) =>
      ENDED_HEADER.test(key)
        ? /paid|оплач/.test(key) && /^(no|n|false|нет|ложь)$/i.test(row.text(column))
        : OPEN_STATUS.test(headerKey(row.text(column))),
    );
  return columns.map(({ column, key }): RowSign => {
    if (ENDED_HEADER.test(key)) {
      const isPlain = CERTAIN_STATUS.test(key);
      const isShown = (): boolean => YES.test(row.text(column));
      return { code: "status", column, isShown, isCertain: () => isPlain && !isContradicted() };
    }
    const isOfDebt = STATUS_OF_DEBT.test(key);
    // A column has few statuses, and most rows repeat the one above.
    let last = { text: "", ended: false, isPlain: false };
    const isShown = (): boolean => {
      const text = row.text(column);
      if (text === last.text) return last.ended;
      const status = headerKey(text);
      const isUnsure = text.includes("?") || (OF_PAYMENT.test(key) && UNDONE.test(status));
      last = {
        text,
        ended: ENDED_STATUS.test(status),
        isPlain: isOfDebt && !isUnsure && CERTAIN_STATUS.test(status),
      };
      return last.ended;
    };
    return { code: "status", column, isShown, isCertain: () => last.isPlain && !isContradicted() };
  });
}

const DEBIT = /^(dr|d|db|debit|дт|д|дебет)\.?$/i;
const CREDIT = /^(cr|c|credit|credit (note|memo)|кт|к|кредит)\.?$/i;
const SIDE_HEADER = /^(dr ?cr|cr ?dr|d ?c|debit credit|дт ?кт|д ?к|дебет кредит|side|сторона)( |$)/;
const TYPE_HEADER = /(^| )(type|тип|вид|признак)( |$)/;

function sideSigns(row: Row): RowSign[] {
  const { kind, columns } = row.table.layout;
  // With a column for each side, a mark beside them says nothing new.
  if (kind === "ledger" && columns.receivable !== undefined && columns.payable !== undefined) return [];
  const otherSide = columns.payable === undefined ? CREDIT : DEBIT;
  const rows = firstRowsOf(row.table.layout);
  return otherColumns(row).flatMap(({ column, key }): RowSign[] => {
    const marks = rows.map((cells) => cellText(cells[column])).filter(Boolean);
    // One letter may as well be a grade or a rating, unless the header says what it is.
    const isMark = (text: string): boolean => text.length > 1 && (DEBIT.test(text) || CREDIT.test(text));
    const holdsSides = marks.length > 0 && marks.every(isMark);
    if (SIDE_HEADER.test(key) || holdsSides)
      return [{ code: "side", column, isShown: () => otherSide.test(row.text(column)) }];
    if (!TYPE_HEADER.test(key)) return [];
    return [
      { code: "side", column, isShown: () => /^(credit (note|memo)|кредит-нота)$/i.test(row.text(column)) },
    ];
  });
}

/** `A,B,1,200.50` fills a header of four columns, where its neighbours leave the last one off. */
function splitSigns(row: Row): RowSign[] {
  const { amounts } = row.table;
  if (row.table.layout.grid.separator !== ",") return [];
  const lengths = firstRowsOf(row.table.layout)
    .filter((cells) => amounts.some((column) => isFilled(cells[column])))
    .map((cells) => cells.length);
  const shortest = Math.min(...lengths);
  return amounts.map((column) => {
    const piece = (offset: number): string => rawText(row.cells[column + offset]).trim();
    const isShown = (): boolean =>
      row.cells.length > shortest &&
      filledWidth(row.cells) > column + 1 &&
      /^-?\d+$/.test(piece(0)) &&
      /^(\d{3}(\.\d+)?|\d{1,2})$/.test(piece(1));
    const atStake = (): number => {
      const whole = piece(0).replace("-", "") + (piece(1).length < 3 ? "." : "") + piece(1);
      return Number(parseUnits(whole, row.settings.decimals.money)?.units ?? 0);
    };
    return { code: "splitAmounts", column, isShown, atStake };
  });
}

const INVOICE_HEADER =
  /(^| )(invoice|inv|document|doc|bill|voucher|счет|фактура|сф|накладная|накладной|документа?|упд)( |$)/;
const NOT_A_NUMBER =
  /(^| )(date|amount|total|type|status|state|currency|line|name|partner|terms?|address|to|дата|сумма|тип|вид|статус|валюта|учета|расчетный|лицевой|банковский)( |$)/;
/** A file of invoice lines shows that early. Past this many invoices with no repeat, only neighbours are compared. */
const INVOICES_REMEMBERED = 20_000;

function invoiceSigns(row: Row): RowSign[] {
  const { keys, amounts } = row.table;
  const { columns } = row.table.layout;
  const named = otherColumns(row).find(({ key }) => INVOICE_HEADER.test(key) && !NOT_A_NUMBER.test(key));
  const column = columns.document ?? named?.column ?? columns.id;
  if (column === undefined) return [];
  // Equal instalments of one invoice fall due on different days.
  const compared = [column, ...keys, ...amounts, ...present(columns.date, columns.due)];
  const seen = new Set<string>();
  let repeats = 0;
  let above: readonly Cell[] = [];
  function isShown(): boolean {
    const { cells } = row;
    const previous = above;
    above = cells;
    if (repeats === 0 && seen.size >= INVOICES_REMEMBERED) {
      if (compared.some((each) => rawText(cells[each]) !== rawText(previous[each]))) return false;
      seen.add(textOf(previous));
    }
    const isRepeat = isFilled(cells[compared[0]]) && seen.size === seen.add(textOf(cells)).size;
    if (isRepeat) repeats++;
    return isRepeat;
  }
  const textOf = (cells: readonly Cell[]): string => compared.map((each) => rawText(cells[each])).join("\0");
  return [{ code: "repeatedInvoices", column, isShown }];
}
