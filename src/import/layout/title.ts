import { type Day, NO_DAY } from "../../ledger/dates";
import type { Unit } from "../../ledger/money";
import { cellText, isFilled, type HeadRow } from "../grid";
import type { Party } from "../party";
import { remembering, unitByWords } from "./headers";
import { accountsIn, reportDate } from "./reportScope";

/** What the lines above a report's header say. */
export interface Title {
  readonly owner: Party | null;
  /** A known report prints its owner and nothing else of the kind. Any other title only suggests one. */
  readonly isOwnerSure: boolean;
  /** The side of the owner's books that all its amounts are on. */
  readonly side: "receivable" | "payable" | null;
  readonly isTurnoverSheet: boolean;
  /** The accounts of a turnover sheet, such as 60 or 76.05. */
  readonly accounts: readonly string[];
  /** The day that the balances are drawn up to. */
  readonly asOf: Day;
  /** The scale that it gives all amounts, and the words that give it. */
  readonly unit: (Unit & { readonly header: string }) | null;
}

export const NO_TITLE: Title = {
  owner: null,
  isOwnerSure: false,
  side: null,
  isTurnoverSheet: false,
  accounts: [],
  asOf: NO_DAY,
  unit: null,
};

const TURNOVER_SHEET = /^оборотно[- ]*сальдовая ведомость/i;
const KNOWN_REPORT =
  /^(a\/?[rp] age?ing|aged (receivables?|payables?)|accounts (receivable|payable) age?ing|(customer|vendor|supplier) balance)( (summary|detail))?( report)?$|^задолженность (покупателей|поставщикам)( по срокам долга)?( (за|на) .*)?$/i;
const RECEIVABLES =
  /\ba\/?r age?ing|receivable|customer balance|open invoices|sundry debtors|дебиторск|задолженность покупателей/i;
const PAYABLES =
  /\ba\/?p age?ing|payable|(vendor|supplier) balance|unpaid bills|sundry creditors|кредиторск|задолженность (перед )?поставщик/i;
/** Periods, settings and the names of other reports. */
const NO_NAME =
  /^(as (of|at)|all dates|age?ing by|for the|(accrual|cash) basis|период|выводимые|отбор|единица|сортировка|детализация|группировк|параметры|показатели|дополнительные|(за|на|с|по) )|\b(19|20)\d\d(\s*(г\.?|года?))?$|\d[./]\d\d?[./]\d|report|отч[её]т|ведомость|задолженност/i;
const TAX_ID = /[\s,;(]*ИНН(?:\s*\/\s*КПП)?[\s:]*(\d{10}|\d{12})(?!\d).*$/i;
const OWNER_CAPTION = /^(организация|company|organi[sz]ation)\s*:\s*/i;
/** A scale that stands by itself. «Долги свыше 100 тыс. руб.» and Thousand Oaks name none. */
const SCALES = [
  /(?:^|[,;:(]|\s[-–—]|(?:^|[\s(])в\s|\sг\.|\sгода?\s|\p{L}\s(?=тыс\.|млн|млрд))\s*((?:тыс|тысяч[аи]?|тысячах|млн|млрд|милли(?:он|ард)(?:ах|ы|ов)?)(?:[.\s]*(?:руб|р\.|долл|евро|тенге|грн|[a-z]{3}\b|\p{Sc})\p{L}*|\.?\s*(?:\)|$)))/iu,
  /\bin\s+(?:(?:[a-z]{3}|\p{Sc})\s*)?((?:thousand|million|billion)s?|'?000s?)(?=\s*(?:$|[),.;]|of\s|except|unless|(?:[a-z]{3}|\p{Sc})(?:$|\))))/iu,
  /(?:^|[\s(])(?:[A-Z]{3}|\p{Sc})\s?['’]?(000s?|(?:thousand|million|billion)s)(?:$|\))/u,
];

/** Each row that is tried as a header has all those above it for its title. */
const scaleIn = remembering((text) => SCALES.map((each) => each.exec(text)?.[1]).find(Boolean));

function unitIn(rows: readonly HeadRow[]): Title["unit"] {
  for (const header of rows.flatMap(({ cells }) => cells.flatMap((cell) => cellText(cell).split("\n")))) {
    const words = header.length > 500 ? undefined : scaleIn(header);
    if (words)
      return {
        header,
        ...unitByWords(
          `in ${words.replace(/тысяча(?!х)/i, "тыс").replace(/(милли(?:он|ард))(?!\p{L})/iu, "$1ы")}`,
        ),
      };
  }
  return null;
}

export function titleOf(rows: readonly HeadRow[]): Title {
  const lines = rows
    .map(({ cells }) => [...new Set(cells.filter(isFilled).map(cellText))].join(" "))
    .flatMap((text) => text.split(/\s*\n\s*/))
    .filter((text, at, all) => text !== "" && text.length <= 500 && text !== all[at - 1]);
  const [isReceivable, isPayable] = [RECEIVABLES, PAYABLES].map((words) =>
    lines.some((text) => words.test(text)),
  );
  const turnoverLine = lines.findIndex((text) => TURNOVER_SHEET.test(text));
  const unit = unitIn(rows);
  const isName = (text: string): boolean =>
    /\p{L}/u.test(text) &&
    text !== unit?.header &&
    ![NO_NAME, RECEIVABLES, PAYABLES].some((words) => words.test(text));
  // Under its own name, a turnover sheet prints its filters, which may name a counterparty.
  const own =
    turnoverLine < 0 ? lines : lines.filter((text, at) => at < turnoverLine || OWNER_CAPTION.test(text));
  const names = own.map((text) => text.replace(TAX_ID, "").replace(OWNER_CAPTION, "")).filter(isName);
  const taxId = own.map((text) => TAX_ID.exec(text)?.[1]).find(Boolean) ?? "";
  return {
    owner: names.length > 0 ? { name: names[0], taxId } : null,
    isOwnerSure: names.length === 1 && (turnoverLine >= 0 || lines.some((text) => KNOWN_REPORT.test(text))),
    side: turnoverLine >= 0 || isReceivable === isPayable ? null : isReceivable ? "receivable" : "payable",
    isTurnoverSheet: turnoverLine >= 0,
    accounts: accountsIn(lines),
    asOf: reportDate(lines),
    unit,
  };
}
