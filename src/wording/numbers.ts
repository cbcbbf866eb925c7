const GROUP_DIGITS = 3;

/** Writes exact decimal text the way `locale` groups and punctuates numbers, keeping every digit. */
export function localDecimal(decimal: string, locale: string): string {
  // By hand: `Intl` takes several times as long, and in Firefox 115 it rounds a long figure.
  const { group, point, minus } = notationOf(locale);
  const start = Number(decimal.startsWith("-"));
  const end = decimal.includes(".") ? decimal.indexOf(".") : decimal.length;
  let at = start + 1 + ((end - start - 1) % GROUP_DIGITS);
  let text = (start > 0 ? minus : "") + decimal.slice(start, at);
  for (; at < end; at += GROUP_DIGITS) text += group + decimal.slice(at, at + GROUP_DIGITS);
  return end + 1 < decimal.length ? text + point + decimal.slice(end + 1) : text;
}

/** Keeps a share below 1 from showing as 100% when it is rounded to a percentage with `decimals`. */
export function shortOfWhole(share: number, decimals: number): number {
  return share < 1 ? Math.min(share, 1 - 10 ** -(decimals + 2)) : share;
}

interface Notation {
  readonly group: string;
  readonly point: string;
  readonly minus: string;
}

const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) {
    const [minus, , group, , point] = new Intl.NumberFormat(locale)
      .formatToParts(-10_000.5)
      .map(({ value }) => value);
    notations.set(locale, (notation = { group, point, minus }));
  }
  return notation;
}

const COMMA_GROUPS = /^\d{1,3}(,\d{3})+(\.\d*)?$/;

/**
 * A non-negative number as someone typed it, rewritten with a decimal point and no grouping; null if it is none.
 * A comma groups thousands only where the reader's language uses it so and the digits stand in threes.
 */
export function plainDecimal(typed: string, language: string): string | null {
  const bare = typed.replace(/[\s'’]/g, "");
  const grouped =
    COMMA_GROUPS.test(bare) && !bare.startsWith("0") && (1000).toLocaleString(language).includes(",");
  const plain = grouped ? bare.replaceAll(",", "") : bare.replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? plain.replace(/^\./, "0.").replace(/\.$/, "") : null;
}
