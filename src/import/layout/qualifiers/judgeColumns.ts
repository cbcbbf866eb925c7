/*
 * Judges the columns beside a table's amounts by their headers, their cells and their arithmetic. The order matters:
 * a running balance and a second currency each explain a column of money that would otherwise pass for a payment.
 */
import type { DecimalMark } from "../../answers";
import { type FieldColumns, isQualifier } from "../../fields";
import type { HeadRow } from "../../grid";
import { isFigure } from "../../values/numberParser";
import { splitSide } from "../../values/sides";
import { holdsVatOnAdvances } from "../../values/accounts";
import { type PaymentState, plainWords, statusAnywhere, statusIn } from "../../values/statuses";
import type { InputTable } from "../inputTable";
import { meaningsOf } from "../meanings";
import { present, rolesOf } from "../roles";
import { currencyAmount, foreignCurrencies } from "./currencyAmount";
import { NO_MONEY, OTHER_MONEY } from "./headerWords";
import { paymentColumns } from "./paymentColumns";
import { NO_PAYMENTS, NO_QUALIFIERS, type Qualifiers } from "./qualifiers";
import { findPostings } from "./runningBalance";
import { Sample } from "./sample";
import { mayMarkSide, sideColumns } from "./sideColumns";
import { holdsDates, namesPaymentMarks, statusColumns } from "./statusColumns";

/** A table whose layout names the qualifiers that are applied, and no others. */
export interface JudgedTable extends InputTable {
  readonly qualifiers: Qualifiers;
}

/** `later` are rows from past the table's head. */
export function judgeColumns(table: InputTable, later: readonly HeadRow[], mark: DecimalMark): JudgedTable {
  const { layout, answers } = table;
  if (layout.kind !== "debts" && layout.kind !== "ledger") return { ...table, qualifiers: NO_QUALIFIERS };
  const sample = new Sample(table, later, mark);
  // The amounts that a round has carried are what is left, in their own currency and direction.
  const isCarried = answers.earlier !== undefined;
  const marks = isCarried ? [] : sideColumns(sample);
  const postings = isCarried ? null : findPostings(sample, marks);
  const inCurrency = isCarried || postings ? {} : currencyAmount(sample);
  const payments =
    postings || isCarried
      ? { ...NO_PAYMENTS, isNet: true }
      : paymentColumns(sample, present(inCurrency.column, inCurrency.rival));
  const statuses = statusColumns(sample, payments.paid).filter(
    ({ holds }) => !(payments.isNet && (holds === "dates" || holds === "shares")),
  );
  const sides = postings ? (postings.side ? [postings.side] : []) : marks;
  const revision = sample
    .candidates("revision")
    .find((column) => !isCarried && sample.isNamed(column, "revision") && !holdsDates(sample, column));

  const found: FieldColumns = {
    paid: payments.paid.at(0),
    paid_on: statuses.find(({ holds }) => holds === "dates")?.column,
    status: statuses.find(
      ({ column, holds }) =>
        holds !== "dates" &&
        sample.candidates("status").includes(column) &&
        (holds === "other" ? sample.texts(column).some(statusAnywhere) : holds !== "payments"),
    )?.column,
    side: sides.find(({ holds }) => holds !== "titles")?.column,
    revision,
    currency_amount: inCurrency.column,
  };
  const columns: FieldColumns = Object.fromEntries([
    ...Object.entries(layout.columns).filter(
      ([field]) => !isQualifier(field) || sample.chosen(field) !== undefined,
    ),
    ...Object.entries<number | undefined>({ ...found, ...postings?.columns }).filter(
      ([, column]) => column !== undefined,
    ),
  ]);
  const isGuess =
    inCurrency.rival !== undefined && sample.chosen("amount") === undefined && layout.kind === "debts";
  // The balance proves what the columns of postings are.
  const guessed = postings ? [] : isGuess ? [...table.amounts] : layout.guessed;
  const judged = { ...layout, columns, guessed };
  return {
    ...table,
    ...rolesOf(judged),
    layout: judged,
    qualifiers: {
      ...payments,
      statuses,
      sides,
      runningBalance: postings?.balance ?? null,
      foreignCurrencies: foreignCurrencies(sample, inCurrency.column),
      spare: sample.spare,
    },
  };
}

/** Whether a column could be taken for a qualifier, or be asked about, beside some amounts. `texts` are its cells. */
export function mayQualify(header: string, texts: Iterable<string>): boolean {
  const words = plainWords(header);
  const fields = meaningsOf(header).map(({ field }) => field);
  if (fields.some((field) => isQualifier(field) && field !== "status")) return true;
  const isHarmless = NO_MONEY.test(words) || OTHER_MONEY.test(words);
  const isOfPayment = namesPaymentMarks(header);
  const states = new Set<PaymentState | undefined>();
  for (const text of texts) {
    states.add(statusIn(text)?.state);
    const isMark = isOfPayment && (/\d/.test(text) || text.length < 7);
    const isMoney = !isOfPayment && !isHarmless && isFigure(splitSide(text)?.figure ?? text);
    if (isMark || isMoney || mayMarkSide(text) || holdsVatOnAdvances(text)) return true;
  }
  // A row that is marked as paid must stay in sight of the next round, however it came into this one.
  return states.has("part") && !states.has("paid") && !states.has("void");
}
