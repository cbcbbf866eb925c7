/** Writes exact decimal text the way `locale` groups and punctuates numbers, keeping every digit. */
export function localDecimal(decimal: string, locale: string): string {
  const point = decimal.indexOf(".");
  return formatter(locale, point < 0 ? 0 : decimal.length - point - 1).format(decimal as `${number}`);
}

/** Keeps a share below 1 from showing as 100% when it is rounded to a percentage with `decimals`. */
export function shortOfWhole(share: number, decimals: number): number {
  return share < 1 ? Math.min(share, 1 - 10 ** -(decimals + 2)) : share;
}

const formatters = new Map<string, Intl.NumberFormat>();

function formatter(locale: string, decimals: number): Intl.NumberFormat {
  const key = `${locale} ${decimals}`;
  let format = formatters.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    formatters.set(key, format);
  }
  return format;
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
