import { rowsWhere } from "../ledger/grouping";
import { MODELS } from "../models/model";
import type { ResultTable } from "./declaration";
import { perRun, planIn } from "./run";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";
import type { AmountCells, ByRow } from "./table";

const involvedIn = perRun((run) => {
  const { pool, targeted, ownFunds, cash } = planIn(run, "settlement").loans;
  return rowsWhere(cash.length, (party) => pool[party] + targeted[party] + ownFunds[party] + cash[party] > 0);
});

/** Who borrows what from which source, and where the cash ends up. */
export const loans: ResultTable<"loans"> = {
  name: "loans",
  models: (model) => MODELS[model].loans,
  contents({ run }) {
    const { ledger } = run;
    const { pool, targeted, ownFunds, cash } = planIn(run, "settlement").loans;
    const involved = involvedIn(run);
    const hasOwnFunds = ledger.enterprises.ownFunds !== null;
    const parties = { enterprise: (row: number) => involved[row] };
    const borrowed: ByRow = (row) => pool[involved[row]] + targeted[involved[row]];
    const amounts = (byEnterprise: Float64Array): AmountCells => ({
      ...money(ledger, (row) => byEnterprise[involved[row]]),
      hidesZero: true,
    });
    return {
      rowCount: involved.length,
      columns: [
        ...partyColumns(ledger, parties),
        { ...money(ledger, borrowed, "loan"), hidesZero: true, screen: "borrowed" },
        { ...amounts(pool), screen: "fromPool", file: "pool", document: "pool" },
        { ...amounts(targeted), screen: "targeted", file: "targeted", document: "targeted" },
        { ...amounts(ledger.enterprises.creditLimit), summed: false, screen: "creditLimit" },
        { ...amounts(ownFunds), screen: hasOwnFunds && "ownFunds" },
        { ...amounts(cash), screen: "cash", file: "cash" },
        ...taxIdColumns(ledger, parties),
        { ...amounts(ownFunds), file: hasOwnFunds && "own_funds" },
      ],
      filters: {
        borrowers: (row) => borrowed(row) > 0,
        cashKeepers: (row) => cash[involved[row]] > 0,
      },
    };
  },
};
