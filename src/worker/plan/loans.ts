import { rowsWhere } from "../../ledger/grouping";
import { figuresOf } from "../figures";
import { perRun, planIn } from "../session";
import type { TableDefinition } from "../table/source";
import { PlanColumns } from "./planColumns";

const involvedIn = perRun((run) => {
  const { borrowed, cash } = figuresOf(run);
  return rowsWhere(cash.length, (enterprise) => borrowed[enterprise] > 0 || cash[enterprise] > 0);
});

/** Who borrows what from which source, and where the cash ends up. */
export const loans: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { pool, targeted, cash } = planIn(make.run, "settlement").loans;
  const { borrowed } = figuresOf(make.run);
  const involved = involvedIn(make.run);
  const of = (column: Float64Array) => (row: number) => column[involved[row]] || NaN;
  return {
    rowCount: involved.length,
    columns: [
      make.enterprise("enterprise", (row) => involved[row]),
      make.money("borrowed", of(borrowed), "loan"),
      make.money("fromPool", of(pool)),
      make.money("targeted", of(targeted)),
      { ...make.money("creditLimit", of(make.ledger.enterprises.creditLimit)), summed: false },
      make.money("cash", of(cash)),
    ],
    filters: [
      make.filter("borrowers", (row) => borrowed[involved[row]] > 0),
      make.filter("cashKeepers", (row) => cash[involved[row]] > 0),
    ],
  };
};
