// Tells a list of postings by its arithmetic: one column is the balance after each row.
import type { FieldColumns } from "../../fields";
import { cellText, rawText } from "../../grid";
import { type Figures, isDeducted, isNear } from "./arithmetic";
import { NO_MONEY, OF_DEBT, OF_PAYMENT, OF_REMAINDER } from "./headerWords";
import type { RunningBalance, SideColumn } from "./qualifiers";
import type { Sample } from "./sample";
import { isOtherSide } from "./sideColumns";

export interface Postings {
  readonly balance: RunningBalance;
  /** The fields that the postings are read from, where the headers had them otherwise. */
  readonly columns: FieldColumns;
  /** The marks that the balance proves to turn a row round. */
  readonly side: SideColumn | null;
}

const TURNOVER = /^(debit|credit|dr|cr|дебет|кредит|дт|кт)( |$)/;
const MOST_COLUMNS = 8;

export function findPostings(sample: Sample, sides: readonly SideColumn[]): Postings | null {
  const { table, rows } = sample;
  const { layout, amounts } = table;
  if (layout.title.isTurnoverSheet) return null;
  const money = [...sample.spare, sample.chosen("paid") ?? -1]
    .filter((column) => column >= 0 && sample.holdsFigures(column) && !NO_MONEY.test(sample.header(column)))
    .slice(0, MOST_COLUMNS);
  if (money.length === 0) return null;
  const unpaid = money.filter((column) => !OF_PAYMENT.test(sample.header(column)));
  const parties = partiesOf(sample);
  const signed = sample.signedAmounts();
  const less = (plus: Figures, minus: number): Figures =>
    plus.map((figure, row) => figure - sample.figures(minus)[row]);
  const paired = (plus: number, minus?: number): FieldColumns =>
    layout.kind === "debts"
      ? { amount: plus, paid: minus }
      : layout.columns.payable === undefined
        ? { receivable: plus, payable: minus }
        : { payable: plus, receivable: minus };

  const namesBalance = (column: number): boolean =>
    [OF_REMAINDER, OF_DEBT].some((words) => words.test(sample.header(column)));

  function* readings(): Generator<[balance: number, steps: Figures, FieldColumns, SideColumn | null]> {
    for (const balance of unpaid) {
      yield [balance, signed, {}, null];
      for (const side of sides) {
        const isTurned = (row: number): boolean =>
          isOtherSide(table, side, cellText(rows[row].cells[side.column]));
        yield [balance, signed.map((figure, row) => (isTurned(row) ? -figure : figure)), {}, side];
      }
      for (const minus of amounts.length === 1 ? money : [])
        if (minus !== balance) yield [balance, less(signed, minus), paired(amounts[0], minus), null];
    }
    // The column that was taken for the amount may itself be the balance.
    const isChosen = (["amount", "receivable", "payable"] as const).some((field) => sample.chosen(field));
    if (amounts.length > 1 || isChosen || !namesBalance(amounts[0])) return;
    const figures = money.map((column) => sample.figures(column));
    if (
      figures.some((part) =>
        isDeducted(
          part,
          signed,
          figures.filter((other) => other !== part),
        ),
      )
    )
      return;
    for (const plus of unpaid) {
      yield [amounts[0], sample.figures(plus), paired(plus), null];
      for (const minus of money)
        if (minus !== plus) yield [amounts[0], less(sample.figures(plus), minus), paired(plus, minus), null];
    }
  }

  let loose: Postings | null = null;
  for (const [column, steps, columns, side] of readings()) {
    const isBalance = namesBalance(column);
    // Debit, credit and their difference need no second row to show that one lowers the other.
    const areTurnovers = amounts.length > 1 && amounts.every((each) => TURNOVER.test(sample.header(each)));
    for (const isNewestFirst of [false, true])
      for (const sign of amounts.length > 1 ? ([1, -1] as const) : ([1] as const)) {
        const balances = sample.figures(column).map((figure) => sign * figure);
        const order = [...rows.keys()].filter((row) => rawText(rows[row].cells[column]) !== "");
        const fit = fitOf(isNewestFirst ? order.reverse() : order, steps, balances, parties);
        const carried = fit.own + fit.shared;
        // One step may be chance, unless a header speaks for it.
        const isSpokenFor = isBalance && (fit.fresh > 0 || !amounts.includes(column));
        const isRunning = carried > 4 * fit.misfits && carried >= (isSpokenFor ? 1 : 2);
        if (isRunning || (areTurnovers && isBalance && fit.fresh === order.length && fit.fresh > 0)) {
          // Books of payables count their amounts from the other side.
          const turn = amounts.length === 1 && layout.columns.payable !== undefined ? -1 : 1;
          const balance = {
            column,
            sign: (sign * turn) as 1 | -1,
            isNewestFirst,
            isShared: fit.shared > 0 || !isBalance,
          };
          if (fit.unexplained === 0) return { balance, columns, side };
          loose ??= { balance, columns, side };
        }
      }
  }
  return loose;
}

/** A report may name a party only above its rows. */
function partiesOf({ rows, table }: Sample): string[] {
  const { grid, columns } = table.layout;
  const keys = [...table.keys, columns.enterprise ?? -1, columns.currency ?? -1];
  let above = "";
  const byLine = new Map<number, string>();
  for (const { cells, line } of [...grid.head, ...rows.filter((row) => !grid.head.includes(row))]) {
    if (table.keys.some((column) => cellText(cells[column]) !== ""))
      above = keys.map((column) => cellText(cells[column])).join("\0");
    byLine.set(line, above);
  }
  return rows.map(({ line }) => byLine.get(line) ?? "");
}

/** How many rows carry on their `own` party's balance or a `shared` one, start a `fresh` one, or do none of these. */
function fitOf(
  order: readonly number[],
  steps: Figures,
  balances: Figures,
  parties: readonly string[],
): Record<"own" | "shared" | "fresh" | "misfits" | "unexplained", number> {
  const fit = { own: 0, shared: 0, fresh: 0, misfits: 0, unexplained: 0 };
  const latest = new Map<string, number>();
  const brought = new Map<string, number>();
  let above = 0;
  for (const row of order) {
    const before = balances[row] - steps[row];
    const own = latest.get(parties[row]);
    if (!steps[row]) {
      // A balance that moves with no posting shows that a column of postings is missing.
      if (own !== undefined && !isNear(own, balances[row])) fit.unexplained++;
      brought.set(parties[row], balances[row]);
      continue;
    }
    if (isNear(before, 0) && !own) fit.fresh++;
    else if (isNear(before, own ?? brought.get(parties[row]) ?? NaN)) fit.own++;
    else if (above !== 0 && isNear(before, above)) fit.shared++;
    else if (own !== undefined) fit.misfits++;
    latest.set(parties[row], (above = balances[row]));
  }
  // Among many parties, one balance may follow from the one above by chance.
  if (fit.shared > 0 && 2 * (fit.own + fit.shared) < order.length - 1) return { ...fit, shared: 0 };
  return fit;
}
