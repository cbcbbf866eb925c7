import { headerKey } from "./headers";

/** What a header of a turnover sheet says. */
export interface Balance {
  readonly side: "receivable" | "payable" | null;
  /** `balance` is one of no stated date. */
  readonly period: "opening" | "turnover" | "closing" | "balance" | null;
}

const word = (pattern: string): RegExp => new RegExp(`(^| )(${pattern})( |$)`, "u");
const DEBIT = word("дебет|дебетовое|дт|debit|dr|дебиторская|нам должны|долг клиента");
const CREDIT = word("кредит|кредитовое|кт|credit|cr|кредиторская|мы должны|наш долг");
const PERIODS: [Balance["period"], RegExp][] = [
  ["opening", word("на начало|нач|начальн\\p{L}+|входящ\\p{L}+|opening|beginning|initial")],
  ["turnover", word("обороты?|turnovers?|movements?|transactions")],
  ["closing", word("на конец|кон|конечн\\p{L}+|исходящ\\p{L}+|closing|ending|end balance")],
  ["balance", word("сальдо|остаток|balance")],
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
