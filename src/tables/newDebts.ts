import { pairChanges } from "../analysis/pairChanges";
import { verbatim, type ResultTable } from "./declaration";
import { perRun, planIn } from "./run";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";
import type { ByRow } from "./table";

const pairsOf = perRun((run) => pairChanges(run.ledger, planIn(run, "redistribution")));

/** A row for each pair that owes after a redistribution. The screen also lists the pairs whose debts end. */
export const newDebts: ResultTable<"new-debts"> = {
  name: "new-debts",
  models: (model) => model === "redistribution",
  contents({ run, medium, words }) {
    const { ledger } = run;
    const plan = planIn(run, "redistribution");
    const { count, debtor, creditor, before, after } =
      medium === "screen" ? pairsOf(run) : { ...plan, after: plan.amount };
    const parties = { debtor: (row: number) => debtor[row], creditor: (row: number) => creditor[row] };
    const isNew: ByRow<boolean> = (row) => before[row] === 0;
    return {
      rowCount: count,
      columns: [
        ...partyColumns(ledger, parties),
        {
          type: "badge",
          labels: [words.documents.newRelationship],
          at: (row) => (isNew(row) ? 0 : -1),
          screen: "relationship",
          document: verbatim("relationship"),
        },
        { ...money(ledger, (row) => before[row]), screen: "before" },
        {
          ...money(ledger, (row) => after[row], "debt"),
          screen: "after",
          file: "amount",
          document: "amount",
        },
        { ...money(ledger, (row) => after[row] - before[row]), signed: true, screen: "change" },
        { ...money(ledger, (row) => before[row]), file: "before" },
        { type: "term", labels: ["no", "yes"], at: (row) => Number(isNew(row)), file: "new_relationship" },
        ...taxIdColumns(ledger, parties),
      ],
      filters: {
        owedAfter: (row) => after[row] > 0,
        newPairs: isNew,
        endedPairs: (row) => after[row] === 0,
      },
    };
  },
};
