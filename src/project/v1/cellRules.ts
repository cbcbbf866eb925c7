import { countOf } from "../../import/split/lineBlocks";
import { currencyOf } from "../../import/values/currencies";
import { dateText, numberText, type NumberFormat } from "../../import/workbook/formats";
import type { CellRules } from "../../import/workbook/rules";

function numberFormat(id: number, code: string | undefined): NumberFormat {
  const [positive] = (code ?? "").split(";");
  const bare = positive.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  const literal = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*]./g, "$1")
    .replace(/["\\#0?,()\s-]/g, "");
  const isDate = code === undefined ? id >= 14 && id <= 22 : /[dmy]/i.test(bare);
  const width = /^0+$/.test(positive) ? positive.length : 0;
  const currency = currencyOf(literal);
  return (stored, value, epoch) =>
    (isDate ? dateText(value, epoch) : null) ?? {
      text: /^\d+$/.test(stored) ? stored.padStart(width, "0") : numberText(stored, value),
      currency,
    };
}

/** How format version 1 cut its files into cells. It must never change. */
export const V1_CELL_RULES: CellRules = {
  separators: [",", ";", "\t", "|"],
  cleanLines: (text) => text,
  swallowsRows: (lines, cells, separator) =>
    lines.filter((line) => countOf(separator, line) >= Math.max(2, cells - 1)).length > 1,
  readsMarkup: false,
  readsJoined: false,
  readsRootRelations: false,
  partPath: (_from, target) => `xl/${target}`.toLowerCase().replace("xl//", ""),
  numberFormat,
  readsAppearance: false,
};
