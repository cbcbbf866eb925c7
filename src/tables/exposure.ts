import { Exposure } from "../analysis/exposure";
import { createFormat, type Format } from "../wording/format";
import type { Language } from "../wording/translator";
import type { Catalog, TableDeclaration } from "./declaration";
import { figuresOf, perRun, planIn, wholeFiguresOf } from "./run";
import { money, partyColumns } from "./ledgerColumns";
import type { ByRow } from "./table";

const DEBTORS_NAMED = 3;

export const exposureOf = perRun(
  (run) => new Exposure(run.ledger, planIn(run, "settlement"), figuresOf(run)),
);

/** A claim is only as good as its debtor, so the cover is never shown without them. */
export function coverInWords(
  exposure: Exposure,
  borrower: number,
  format: Format,
  { credit }: Catalog,
): string {
  const debtors = exposure.debtorsOf(borrower);
  const named = debtors
    .slice(0, DEBTORS_NAMED)
    .map(({ name, amount }) => `${name}: ${format.amount(amount)}`);
  const others = debtors.length - named.length;
  return [...named, ...(others > 0 ? [`${credit.others}: ${format.count(others)}`] : [])].join("; ");
}

/** Each borrower's loan, against the claims that it still holds. */
export const exposure = (language: Language): TableDeclaration => ({
  contents({ run, words }) {
    const { ledger } = run;
    const found = exposureOf(run);
    const { borrowers } = found;
    // Only the claims that take part secure a loan.
    const { borrowed, owedAfter } = figuresOf(run);
    const { owesAfter } = wholeFiguresOf(run);
    const format = createFormat(language, ledger.decimals);
    const uncovered: ByRow = (row) => found.uncovered[borrowers[row]];
    return {
      rowCount: borrowers.length,
      columns: [
        ...partyColumns(ledger, { enterprise: (row) => borrowers[row] }),
        { ...money(ledger, (row) => borrowed[borrowers[row]], "loan"), screen: "loan" },
        { ...money(ledger, (row) => owedAfter[borrowers[row]]), screen: "cover" },
        {
          type: "text",
          values: { at: (row) => coverInWords(found, borrowers[row], format, words) || words.credit.nobody },
          screen: "coverOwedBy",
        },
        { ...money(ledger, uncovered, "debt"), screen: "uncovered" },
        {
          ...money(ledger, (row) => owesAfter[borrowers[row]] + borrowed[borrowers[row]]),
          screen: "owesWithLoan",
        },
      ],
      filters: { uncovered: (row) => uncovered(row) > 0 },
    };
  },
});
