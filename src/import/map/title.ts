import type { Party } from "../answers";
import { cellText, isFilled, type HeadRow } from "../grid";

/** What the lines above a report's header say. */
export interface Title {
  readonly owner: Party | null;
  /** A known report prints its owner and nothing else of the kind. Any other title only suggests one. */
  readonly isOwnerSure: boolean;
  /** The side of the owner's books that all its amounts are on. */
  readonly side: "receivable" | "payable" | null;
  readonly isTurnoverSheet: boolean;
}

export const NO_TITLE: Title = { owner: null, isOwnerSure: false, side: null, isTurnoverSheet: false };

const TURNOVER_SHEET = /^оборотно[- ]*сальдовая ведомость/i;
const KNOWN_REPORT =
  /^(a\/?[rp] age?ing|aged (receivables?|payables?)|accounts (receivable|payable) age?ing|(customer|vendor|supplier) balance)( (summary|detail))?( report)?$/i;
const RECEIVABLES =
  /\ba\/?r age?ing|receivable|customer balance|open invoices|sundry debtors|дебиторск|задолженность покупателей/i;
const PAYABLES =
  /\ba\/?p age?ing|payable|(vendor|supplier) balance|unpaid bills|sundry creditors|кредиторск|задолженность (перед )?поставщик/i;
/** Periods, settings and the names of other reports. */
const NO_NAME =
  /^(as (of|at)|all dates|age?ing by|for the|(accrual|cash) basis|период|выводимые|отбор|единица|сортировка|детализация|группировк|параметры|показатели|дополнительные|(за|на|с|по) )|\b(19|20)\d\d(\s*(г\.?|года?))?$|\d[./]\d\d?[./]\d|report|отч[её]т|ведомость|задолженност/i;
const TAX_ID = /[\s,;(]*ИНН(?:\s*\/\s*КПП)?[\s:]*(\d{10}|\d{12})(?!\d).*$/i;
const OWNER_CAPTION = /^(организация|company|organi[sz]ation)\s*:\s*/i;

export function titleOf(rows: readonly HeadRow[]): Title {
  const lines = rows
    .map(({ cells }) => [...new Set(cells.filter(isFilled).map(cellText))].join(" "))
    .flatMap((text) => text.split(/\s*\n\s*/))
    .filter((text, at, all) => text !== "" && text.length <= 500 && text !== all[at - 1]);
  const [isReceivable, isPayable] = [RECEIVABLES, PAYABLES].map((words) =>
    lines.some((text) => words.test(text)),
  );
  const turnoverLine = lines.findIndex((text) => TURNOVER_SHEET.test(text));
  const isName = (text: string): boolean =>
    /\p{L}/u.test(text) && ![NO_NAME, RECEIVABLES, PAYABLES].some((words) => words.test(text));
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
  };
}
