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
