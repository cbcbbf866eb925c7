/** What spreadsheets do to a cell unless they are stopped. */

const DIGITS_KEPT = 15;

/** Whether a spreadsheet would round this exact decimal text. */
export function hasTooManyDigits(decimal: string): boolean {
  if (decimal.length <= DIGITS_KEPT) return false;
  return decimal.replace(/\D/g, "").replace(/^0+|0+$/g, "").length > DIGITS_KEPT;
}

/** Apostrophes count too, so that an added one can always be distinguished from the original ones. */
export function looksLikeFormula(text: string): boolean {
  return /^'*[=+\-@\t\r]/.test(text);
}

/** Text such as `0274`, `1/2` or a long tax id, which would come out as another number or as a date. */
export function looksLikeFigure(text: string): boolean {
  return /^\d[\d.,:/Ee+-]{0,99}$/.test(text) && !/^(0|[1-9]\d{0,10})$/.test(text);
}
