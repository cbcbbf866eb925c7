/*
 * Finds the columns of what is paid and of what is left. A header proposes, and the figures decide: a payment that the
 * amount is already net of is not taken off again. Money that neither explains is left for the user to name.
 */
import { cellText } from "../../grid";
import { balanceOf } from "../balances";
import { unitOf } from "../headers";
import { meaningsOf } from "../meanings";
import {
  addUpTo,
  type Figures,
  holdsWhere,
  isDeducted,
  isFactor,
  isFixedShare,
  isShareOfVat,
} from "./arithmetic";
import { NO_MONEY, OF_DEBT, OF_DUE, OF_PAYMENT, OF_REMAINDER, OTHER_MONEY } from "./headerWords";
import { NO_PAYMENTS, type PaymentColumns } from "./qualifiers";
import type { Sample } from "./sample";
import { holdsDates, holdsFlags } from "./statusColumns";

const LEFT =
  /^((amount|sum|total|сумма) )?(residual|remaining|remainder|left to pay|still owed|restbetrag|offener betrag|reste a payer)( (amount|signed))?$/;

/** `taken` are spare columns that have another meaning. */
export function paymentColumns(sample: Sample, taken: readonly number[]): PaymentColumns {
  const { layout, answers, amounts } = sample.table;
  const chosen = sample.chosen("paid");
  const isMoney = (column: number): boolean =>
    !taken.includes(column) &&
    !holdsDates(sample, column) &&
    !holdsFlags(sample, column) &&
    (sample.figures(column).some(Boolean) || !sample.figures(column).some(Number.isNaN));
  const headers = amounts.map((column) => sample.header(column));
  const isBalance =
    layout.title.isTurnoverSheet ||
    headers.some((header) => OF_REMAINDER.test(header) || balanceOf(header).period === "closing");
  const figures = new Evidence(sample);
  // Which of several amounts holds the debt is a doubt already.
  const isRival = (column: number): boolean =>
    layout.guessed.length > 0 && meaningsOf(layout.headers[column]).some(({ field }) => field === "amount");
  const spare = sample.spare.filter(
    (column) => isMoney(column) && sample.holdsFigures(column) && !isRival(column),
  );
  if (typeof chosen !== "number" && isBalance) return { ...NO_PAYMENTS, isNet: true };

  const named = sample
    .candidates("paid")
    .filter((column) => sample.isNamed(column, "paid") && isMoney(column));
  if (typeof chosen !== "number" && named.some((column) => figures.showNet(column)))
    return { ...NO_PAYMENTS, isNet: true };
  const paid = named.filter(
    (column, at) =>
      column === chosen ||
      (figures.bearOutPayment(column) && !named.slice(0, at).some((other) => figures.areSame(other, column))),
  );
  // Two columns of payments may be two payments, or one may include the other.
  const [first = null, ...more] = paid.filter((column) => sample.holdsFigures(column));
  const unknown = [
    ...named.filter((column) => !paid.includes(column) && spare.includes(column)),
    ...more,
    ...figures.unexplained(spare.filter((column) => !named.includes(column))),
  ].filter((column) => first === null || !figures.areSame(first, column));
  const certain = first === null ? paid.slice(0, 1) : [first];
  const isDue = headers.some((header) => OF_DUE.test(header));
  const found = (payments: readonly number[], left: number | null, open: number[]): PaymentColumns => ({
    paid: payments,
    left,
    unknown: open,
    arePaymentsNegative: payments.length > 0 && payments.every((column) => figures.opposeAmount(column)),
    isNet: payments.length === 0 && left === null && isDue,
  });

  const left = unknown.find((column) => LEFT.test(sample.header(column)));
  if (left !== undefined && chosen === undefined) return found([], left, []);
  const open = figures.withoutRemainder(unknown, certain);
  if (open.length === 0 || answers.unknownColumns === "neither") return found(certain, null, []);
  if (answers.unknownColumns === "paid") return found([...certain, ...open], null, []);
  return answers.unknownColumns === "left" && open.length === 1
    ? found([], open[0], [])
    : found(certain, null, open);
}

/** Below this share of every amount, a figure is a rate or a count. */
const LEAST_SHARE = 0.02;

/** What the figures of a sample say about a column. Signs are dropped. */
class Evidence {
  private readonly amount: Figures;
  private readonly sizes = new Map<number, Figures>();

  constructor(private readonly sample: Sample) {
    this.amount = sample.signedAmounts().map(Math.abs);
  }

  /** Whether the amount is what remains after this column. */
  showNet(column: number): boolean {
    const paid = this.of(column);
    return (
      isDeducted(paid, this.amount, this.others(column)) ||
      (this.isAmountHeader(OF_DUE, OF_DEBT) &&
        paid.some((figure, row) => figure > 0 && this.amount[row] === 0))
    );
  }

  /** Whether a column that is called a payment can be taken off the amount unasked. */
  bearOutPayment(column: number): boolean {
    const { layout, amounts } = this.sample.table;
    const paid = this.of(column);
    const above = paid.filter((figure, row) => figure > this.amount[row]).length;
    if (layout.grid.hiddenColumns?.has(column) || this.isAmountHeader(OF_DUE)) return false;
    // A debt that stands after the payments is likely their result.
    if (this.isAmountHeader(OF_DEBT)) return above === 0 && column > amounts[0];
    return above < 2 || 2 * above <= paid.filter(Boolean).length;
  }

  areSame(one: number, other: number): boolean {
    return this.of(one).every((figure, row) => figure === this.of(other)[row]);
  }

  opposeAmount(column: number): boolean {
    const signed = this.sample.signedAmounts();
    const paid = this.sample.figures(column);
    return paid.some(Boolean) && paid.every((figure, row) => !(figure > 0 && signed[row] > 0));
  }

  /** Those of some columns that may be a part of the amount, and that nothing explains. */
  unexplained(columns: readonly number[]): number[] {
    const { sample, amount } = this;
    const parts = columns.filter((column) => !NO_MONEY.test(sample.header(column)) && this.isWithin(column));
    const vat = sample.table.layout.columns.vat;
    const understood = [
      ...parts.filter((column) => this.isOtherMoney(column)),
      ...(vat === undefined ? [] : [vat]),
    ];
    const rest = parts.filter((column) => !understood.includes(column));
    const sumUp = (terms: readonly number[]): boolean =>
      addUpTo(
        terms.map((column) => this.of(column)),
        amount,
      );
    const isBreakdown = parts.length > 2 && sumUp(parts);
    return rest.filter((column) => {
      const part = this.of(column);
      if (isDeducted(part, amount, this.others(column))) return false;
      if (this.isHinted(column)) return true;
      return !(
        sample.table.layout.grid.hiddenColumns?.has(column) ||
        !this.looksLikeMoney(column) ||
        isBreakdown ||
        sumUp([column]) ||
        sumUp([column, ...understood]) ||
        understood.some((other) => sumUp([column, other]) || this.areSame(column, other)) ||
        isShareOfVat(part, amount) ||
        isFixedShare(part, amount) ||
        isFactor(part, amount, this.others(column))
      );
    });
  }

  /** What is paid and what is left tell the same thing, so only one of them needs to be asked about. */
  withoutRemainder(unknown: readonly number[], paid: readonly number[]): number[] {
    const all = [...paid, ...unknown].map((column) => this.of(column));
    if (unknown.length === 0 || all.length < 2 || !addUpTo(all, this.amount)) return [...unknown];
    const remainder =
      unknown.find((column) => OF_REMAINDER.test(this.sample.header(column))) ??
      unknown.findLast((column) => !OF_PAYMENT.test(this.sample.header(column)));
    return unknown.filter((column) => column !== remainder);
  }

  private isHinted(column: number): boolean {
    return [OF_PAYMENT, OF_REMAINDER, OF_DUE].some((words) => words.test(this.sample.header(column)));
  }

  private isOtherMoney(column: number): boolean {
    const { headers } = this.sample.table.layout;
    const header = this.sample.header(column);
    if (OF_PAYMENT.test(header) && !/просроч|overdue|vat|tax|ндс/.test(header)) return false;
    const [own, ofAmount] = [column, this.sample.table.amounts[0]].map(
      (each) => unitOf(headers[each]).currency,
    );
    return OTHER_MONEY.test(header) || (own !== null && ofAmount !== null && own !== ofAmount);
  }

  /** An overpayment or two does not clear a column that looks like payments. */
  private isWithin(column: number): boolean {
    const part = this.of(column);
    const above = part.filter((figure, row) => figure > this.amount[row]).length;
    if (above === 0) return true;
    return this.isHinted(column)
      ? 2 * above <= part.filter(Boolean).length
      : this.meetsAmount(column) && holdsWhere(part, (row) => part[row] <= this.amount[row]);
  }

  private meetsAmount(column: number): boolean {
    return this.of(column).some((figure, row) => figure > 0 && figure === this.amount[row]);
  }

  private looksLikeMoney(column: number): boolean {
    const { sample, amount } = this;
    const part = this.of(column);
    const filled = part.filter(Boolean);
    const texts = sample.texts(column);
    const isSerial =
      filled.length === part.length && part.every((figure, row) => !row || figure === part[row - 1] + 100);
    const areYears = filled.every(
      (figure) => figure % 100 === 0 && figure >= 1990_00 && figure <= 2100_00 && figure !== 2000_00,
    );
    if ((isSerial && part.length > 1) || areYears || texts.some((text) => /^0\d/.test(text))) return false;
    if (this.meetsAmount(column)) return true;
    if (part.every((figure, row) => !(figure > LEAST_SHARE * amount[row]))) return false;
    const isDressed = sample.rows.some(({ cells }) => {
      const cell = cells[column];
      return (typeof cell === "object" && cell.currency !== null) || /[.,]\d\d$|\p{Sc}/u.test(cellText(cell));
    });
    // Whole numbers are counts or codes, unless they are large or come near the amounts.
    const isRepeated = filled.length === part.length && part.length > 1 && new Set(filled).size === 1;
    return (
      isDressed ||
      (!isRepeated && part.some((figure, row) => figure >= 100_00 && figure >= amount[row] / 10)) ||
      (filled.length < part.length && part.some((figure, row) => figure >= amount[row] / 4))
    );
  }

  private isAmountHeader(...patterns: RegExp[]): boolean {
    const { sample } = this;
    return sample.table.amounts.some((column) => patterns.some((words) => words.test(sample.header(column))));
  }

  /** Every other column of figures. A copy of the amount explains nothing. */
  private others(column: number): Figures[] {
    const { sample } = this;
    const { layout, amounts, keys } = sample.table;
    return [...layout.headers.keys()]
      .filter(
        (other) => other !== column && ![...amounts, ...keys].includes(other) && sample.holdsFigures(other),
      )
      .map((other) => this.of(other))
      .filter((figures) => figures.some((figure, row) => figure !== this.amount[row]));
  }

  private of(column: number): Figures {
    const sizes =
      this.sizes.get(column) ?? this.sample.figures(column).map((figure) => Math.abs(figure) || 0);
    this.sizes.set(column, sizes);
    return sizes;
  }
}
