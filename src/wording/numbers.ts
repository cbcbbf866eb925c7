/** Writes exact decimal text the way `locale` groups and punctuates numbers, keeping every digit. */
export function localDecimal(decimal: string, locale: string): string {
  const [whole, fraction] = decimal.split(".") as [string, string?];
  const { integers, point, minus } = notationOf(locale);
  // Firefox 115 would round a string to a double, but takes a BigInt whole.
  const digits = integers.format(BigInt(whole.replace(/^[-+]/, "")));
  return (whole.startsWith("-") ? minus : "") + digits + (fraction ? point + fraction : "");
}

/** Keeps a share below 1 from showing as 100% when it is rounded to a percentage with `decimals`. */
export function shortOfWhole(share: number, decimals: number): number {
  return share < 1 ? Math.min(share, 1 - 10 ** -(decimals + 2)) : share;
}

interface Notation {
  readonly integers: Intl.NumberFormat;
  readonly point: string;
  readonly minus: string;
}

const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) {
    const integers = new Intl.NumberFormat(locale);
    const [minus, , point] = integers.formatToParts(-1.5).map(({ value }) => value);
    notations.set(locale, (notation = { integers, point, minus }));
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
