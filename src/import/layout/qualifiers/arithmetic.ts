// How the columns of a sample follow from one another. Each list has one figure for each row, in hundredths.

export type Figures = readonly number[];

/** Wider tables are not searched for sums of three columns. */
const MOST_TERMS = 12;
/** The rates of VAT in common use. One of 25% is left out: a fifth of an amount is as likely a payment. */
const VAT_RATES = [5, 7, 10, 12, 15, 16, 18, 19, 20, 21, 22, 23];

export function isNear(one: number, other: number): boolean {
  return Math.abs(one - other) <= 1.01;
}

/** Whether a test holds in the rows where `figures` is not zero. One row in ten may be a slip. */
export function holdsWhere(figures: Figures, test: (row: number) => boolean): boolean {
  const rows = [...figures.keys()].filter((row) => figures[row]);
  let slips = Math.floor(rows.length / 10);
  return rows.length > 0 && rows.every((row) => test(row) || slips-- > 0);
}

/** Whether `part` has already been taken off `amount`: some other columns, less `part`, give the amount. */
export function isDeducted(part: Figures, amount: Figures, others: readonly Figures[]): boolean {
  const isWhole = (whole: (row: number) => number): boolean =>
    holdsWhere(part, (row) => isNear(Math.max(0, whole(row) - part[row]), amount[row]) && whole(row) > 0) ||
    holdsWhere(part, (row) => isNear(Math.abs(whole(row) - part[row]), amount[row]) && whole(row) > 0);
  const terms = others.slice(0, MOST_TERMS);
  return (
    others.some((one) => isWhole((row) => one[row])) ||
    terms.some((one) =>
      terms.some(
        (other) =>
          other !== one &&
          (isWhole((row) => one[row] + other[row]) || isWhole((row) => one[row] - other[row])),
      ),
    )
  );
}

export function addUpTo(parts: readonly Figures[], amount: Figures): boolean {
  return holdsWhere(amount, (row) =>
    isNear(
      parts.reduce((sum, part) => sum + part[row], 0),
      amount[row],
    ),
  );
}

/** Whether a column is the VAT in the amount, or the amount without it. */
export function isShareOfVat(part: Figures, amount: Figures): boolean {
  const isAt = (rate: number, row: number): boolean =>
    [rate, 100].some((share) => isNear((amount[row] * share) / (100 + rate), part[row]));
  return (
    part.some((figure, row) => figure && figure !== amount[row]) &&
    holdsWhere(part, (row) => VAT_RATES.some((rate) => isAt(rate, row)) || part[row] === amount[row]) &&
    // Rows that equal the amount may be free of VAT, but they may as well be paid.
    2 * part.filter((figure, row) => figure && figure === amount[row]).length <
      part.filter(Boolean).length + 2
  );
}

/** Whether a column is one share of every amount, as a tax or a commission is. It takes three amounts to tell. */
export function isFixedShare(part: Figures, amount: Figures): boolean {
  const largest = amount.indexOf(Math.max(...amount.filter(Boolean)));
  const share = part[largest] / amount[largest];
  return (
    new Set(amount.filter(Boolean)).size >= 3 &&
    holdsWhere(amount, (row) => isNear(share * amount[row], part[row]))
  );
}

/** Whether a column times another gives the amount, with or without VAT, as a price and a quantity do. */
export function isFactor(part: Figures, amount: Figures, others: readonly Figures[]): boolean {
  const gives = (product: number, row: number): boolean =>
    [0, ...VAT_RATES].some(
      (rate) => Math.abs((product * (100 + rate)) / 100 - amount[row]) <= amount[row] / 1e3,
    );
  return others.some((other) => holdsWhere(part, (row) => gives((part[row] * other[row]) / 100, row)));
}
