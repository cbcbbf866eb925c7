import type { TextColumn } from "../ledger/columns";
import { debtId, originalRow } from "../ledger/debts";
import { isSettlement, settlesDebts } from "../models/model";
import { fileHeaders, verbatim, type PlacedColumn, type ResultTable } from "./declaration";
import { ledgerIn, ledgerPlanIn, perRun } from "./finishedRun";
import {
  carriedColumns,
  detailCells,
  furtherDetailColumns,
  money,
  partyColumns,
  share,
  taxIdColumns,
} from "./ledgerColumns";
import type { ByRow } from "./table";

/** One object for a run, so that its sort order is computed once. */
const idsOf = perRun((run): TextColumn => {
  const { debts } = ledgerIn(run);
  return { at: (debt) => debtId(debts, debt) };
});

/** A row for each debt. The documents of a redistribution use it too, to list the debts that end. */
export const offsets: ResultTable<"offsets"> = {
  name: "offsets",
  models: isSettlement,
  usefulIn: settlesDebts,
  contents({ run, words }) {
    const ledger = ledgerIn(run);
    const plan = ledgerPlanIn(run);
    const { debts } = ledger;
    const setsOff = plan.kind === "settlement";
    const settled = setsOff ? plan.settled : debts.amount;
    const numbered = debts.id === null;
    const parties = {
      debtor: (debt: number) => debts.debtor[debt],
      creditor: (debt: number) => debts.creditor[debt],
    };
    const amount: ByRow = (debt) => debts.amount[debt];
    const setOff: ByRow = (debt) => settled[debt];
    const remainder: ByRow = (debt) => debts.amount[debt] - settled[debt];
    const unconfirmed: ByRow<boolean> = (debt) => debts.unconfirmed?.[debt] === 1;

    const first: PlacedColumn[] = [
      { type: "text", values: idsOf(run), screen: !numbered && "id", file: "id", document: "id" },
      { type: "number", at: (debt) => originalRow(debts, debt) + 1, screen: numbered && "id" },
      ...partyColumns(ledger, parties),
      {
        type: "badge",
        labels: [words.documents.unconfirmed],
        at: (debt) => (unconfirmed(debt) ? 0 : -1),
        document: verbatim("unconfirmed"),
      },
      { ...money(ledger, amount), screen: "amount", file: "amount", document: "amount" },
      {
        ...money(ledger, setOff, "setoff"),
        screen: "cleared",
        file: "set_off",
        document: setsOff && "setOff",
      },
      {
        ...money(ledger, remainder, "debt"),
        screen: "remainder",
        file: "remainder",
        document: setsOff && "remainder",
      },
      { ...share(setOff, amount), screen: "share" },
      ...detailCells(ledger, "weight").map((cells): PlacedColumn => ({ ...cells, screen: "priority" })),
      ...detailCells(ledger, "minimum").map((cells): PlacedColumn => ({ ...cells, screen: "minimum" })),
      ...taxIdColumns(ledger, parties),
    ];
    const last = furtherDetailColumns(ledger, words);
    // A carried column must not hide one of ours from a script that reads by header.
    const ours = fileHeaders([...first, ...last]);
    return {
      rowCount: debts.count,
      columns: [...first, ...carriedColumns(ledger, ({ header }) => ours.includes(header)), ...last],
      filters: {
        inFull: (debt) => remainder(debt) === 0,
        inPart: (debt) => settled[debt] > 0 && remainder(debt) > 0,
        untouched: (debt) => settled[debt] === 0,
        unconfirmed: debts.unconfirmed !== null && unconfirmed,
      },
    };
  },
};
