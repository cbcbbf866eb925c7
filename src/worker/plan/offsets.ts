import type { TextColumn } from "../../ledger/columns";
import { debtId, originalRow } from "../../ledger/debts";
import { ledgerIn, perRun, planIn } from "../session";
import type { Column, TableDefinition } from "../table/source";
import { PlanColumns, when } from "./planColumns";

/** One object for a round, so that its sort order is worked out once. */
const idsOf = perRun((run): TextColumn => {
  const { debts } = ledgerIn(run);
  return { at: (row) => debtId(debts, row) };
});

function idColumn(make: PlanColumns): Column {
  return make.ledger.debts.id
    ? { ...make.head("id"), type: "text", values: idsOf(make.run) }
    : { ...make.head("id"), type: "number", at: (row) => originalRow(make.ledger.debts, row) + 1 };
}

export const offsets: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { count, debtor, creditor, amount, weight, minimum, unconfirmed, carried } = make.ledger.debts;
  const { settled } = planIn(make.run, "settlement");
  return {
    rowCount: count,
    columns: [
      idColumn(make),
      make.enterprise("debtor", (row) => debtor[row]),
      make.enterprise("creditor", (row) => creditor[row]),
      make.money("amount", (row) => amount[row]),
      make.money("cleared", (row) => settled[row], "setoff"),
      make.money("remainder", (row) => amount[row] - settled[row], "debt"),
      make.share(
        "share",
        (row) => settled[row],
        (row) => amount[row],
      ),
      ...(weight ? [make.rate("priority", (row) => weight[row])] : []),
      ...(minimum ? [make.money("minimum", (row) => minimum[row] || NaN)] : []),
      ...carried.map(({ header, values }, i): Column => ({
        id: `carried${i}`,
        header,
        type: "text",
        values,
      })),
    ],
    filters: [
      make.filter("inFull", (row) => settled[row] === amount[row]),
      make.filter("inPart", (row) => settled[row] > 0 && settled[row] < amount[row]),
      make.filter("untouched", (row) => settled[row] === 0),
      ...when(
        unconfirmed,
        make.filter("unconfirmed", (row) => unconfirmed?.[row] === 1),
      ),
    ],
  };
};

/** The offsets in which one enterprise has a role, naming only the other party. */
export function offsetsAs(role: "debtor" | "creditor"): TableDefinition {
  return (context) => {
    const all = offsets(context);
    const party = ledgerIn(context.session.run).debts[role];
    return {
      ...all,
      columns: all.columns.filter(({ id }) => id !== role && id !== "share"),
      concerns: (row, enterprise) => party[row] === enterprise,
    };
  };
}
