import { NO_DAY, UNCLEAR_DAY } from "../../ledger/dates";
import { readDate } from "../values/dates";
import { headerKey } from "./headers";

/** What a header of a turnover sheet says. */
export interface Balance {
  readonly side: "receivable" | "payable" | null;
  /** `balance` is one that is not said to open or close the period. */
  readonly period: "opening" | "turnover" | "closing" | "balance" | null;
}

const word = (pattern: string): RegExp => new RegExp(`(^| )(${pattern})( |$)`, "u");
const DEBIT = word("дебет|дебетовое|дт|debit|dr|дебиторская|нам должны|долг клиента");
const CREDIT = word("кредит|кредитовое|кт|credit|cr|кредиторская|мы должны|наш долг");
const PERIODS: [Balance["period"], RegExp][] = [
  ["opening", word("на начало|нач|начальн\\p{L}+|входящ\\p{L}+|opening|beginning|initial")],
  ["turnover", word("обороты?|turnovers?|movements?|transactions")],
  ["closing", word("на конец|кон|конечн\\p{L}+|исходящ\\p{L}+|closing|ending|end balance")],
  ["balance", word("сальдо|остаток|balance|расчеты на \\d+")],
];
/** A part of a balance, or a figure that is none. */
const NO_BALANCE = word(
  "просроч\\p{L}*|в т ч|в том числе|overdue|limit|лимит|notes?|date|дата|кол|количество",
);

export function balanceOf(header: string): Balance {
  const key = header.length > 200 ? "" : headerKey(header);
  if (NO_BALANCE.test(key)) return { side: null, period: null };
  const [isDebit, isCredit] = [DEBIT.test(key), CREDIT.test(key)];
  return {
    side: isDebit === isCredit ? null : isDebit ? "receivable" : "payable",
    period: PERIODS.find(([, pattern]) => pattern.test(key))?.[0] ?? null,
  };
}

const AT_DAY = /(?<=^| )(?:на|as of|as at) (\d[\d./-]+\d)/i;

/** Of the sides of balances that are headed by their days, the latest closes the period, and the others open it. */
export function withPeriodsForDays(headers: readonly string[]): string[] {
  const days = headers.map((header) => {
    const day = AT_DAY.exec(header)?.[1];
    if (!day || !(balanceOf(header).side ?? / (долг|аванс)$/i.test(header))) return NO_DAY;
    const { dmy, mdy } = readDate(day);
    return dmy > 0 && mdy > 0 && dmy !== mdy ? UNCLEAR_DAY : Math.max(dmy, mdy);
  });
  const latest = Math.max(...days);
  return headers.map((header, at) =>
    days[at] > 0 && !days.includes(UNCLEAR_DAY)
      ? header.replace(AT_DAY, days[at] === latest ? "на конец" : "на начало")
      : header,
  );
}
