import { groupDebts } from "../analysis/groups/groupDebts";
import { groupingOf } from "../analysis/groups/grouping";
import type { ResultTable } from "./declaration";
import { money } from "./ledgerColumns";

/** Who owes whom, with a row for each pair of groups that has a debt. `by` is the id of a grouping. */
export function groupPairs(by: string): ResultTable<"groups"> {
  return {
    name: "groups",
    contents({ run }) {
      const { ledger } = run;
      const { names, groupOf } = groupingOf(run.loaded.ledger, by);
      const pairs = groupDebts({ ledger, plan: run.outcome.plan }, groupOf, names.length);
      return {
        rowCount: pairs.length,
        columns: [
          { type: "label", labels: names, at: (row) => pairs[row].debtor, file: "debtor_group" },
          { type: "label", labels: names, at: (row) => pairs[row].creditor, file: "creditor_group" },
          { ...money(ledger, (row) => pairs[row].before), file: "amount" },
          { ...money(ledger, (row) => pairs[row].before - pairs[row].after), file: "set_off" },
          { ...money(ledger, (row) => pairs[row].after), file: "remainder" },
        ],
      };
    },
  };
}
