// Open and secured lending side by side, for the page and the report.
import type { i18n } from "i18next";
import { clearedPerUnit, type SideBySide } from "../analysis/variants/comparison";
import { LENDINGS, type Lending } from "../analysis/variants/variant";
import type { Totals } from "../models/outcome";
import type { Format } from "../wording/format";

export interface LendingComparison<Amount> {
  readonly title: string;
  readonly headers: readonly string[];
  readonly rows: readonly {
    readonly lending: Lending;
    readonly name: string;
    /** One for each header. Null where that kind of lending gives no plan. */
    readonly figures: readonly (Amount | string)[] | null;
  }[];
}

export function lendingComparison<Amount>(
  found: SideBySide,
  amount: (units: number) => Amount,
  format: Format,
  translator: i18n,
): LendingComparison<Amount> {
  const t = translator.getFixedT(null, ["credit", "page"]);
  const perUnit = (totals: Totals): string => {
    const ratio = clearedPerUnit(totals, found.without);
    return ratio === null ? "—" : format.ratio(ratio);
  };
  const columns: [header: string, cell: (totals: Totals) => Amount | string][] = [
    [t("page:headline.cleared"), ({ cleared }) => amount(cleared)],
    [t("page:headline.borrowed"), ({ borrowed }) => amount(borrowed)],
    [t("page:columns.uncovered"), ({ uncovered }) => amount(uncovered)],
    [t("perUnit"), perUnit],
  ];
  return {
    title: t("sideBySide"),
    headers: columns.map(([header]) => header),
    rows: LENDINGS.map((lending) => {
      const totals = found[lending];
      return {
        lending,
        name: t(`lending.${lending}`),
        figures: totals && columns.map(([, cell]) => cell(totals)),
      };
    }),
  };
}
