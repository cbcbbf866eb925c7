import { pairChanges } from "../../analysis/pairChanges";
import { ledgerIn, perRun, planIn } from "../session";
import type { TableDefinition } from "../table/source";
import { PlanColumns } from "./planColumns";

const pairsOf = perRun((run) => pairChanges(ledgerIn(run), planIn(run, "redistribution")));

export const newDebts: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { count, debtor, creditor, before, after } = pairsOf(make.run);
  return {
    rowCount: count,
    columns: [
      make.enterprise("debtor", (row) => debtor[row]),
      make.enterprise("creditor", (row) => creditor[row]),
      {
        ...make.head("relationship"),
        type: "badge",
        labels: [make.t("results.newRelationship")],
        at: (row) => (before[row] === 0 ? 0 : -1),
      },
      make.money("before", (row) => before[row]),
      make.money("after", (row) => after[row], "debt"),
      { ...make.money("change", (row) => after[row] - before[row]), signed: true },
    ],
    filters: [
      make.filter("owedAfter", (row) => after[row] > 0),
      make.filter("newPairs", (row) => before[row] === 0),
      make.filter("endedPairs", (row) => after[row] === 0),
    ],
  };
};
