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
