import type { LedgerPlan } from "../analysis/links";
import { originalRow, vatIn } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { carriedForward, type Settled } from "./carriedForward";
import { atRows } from "./cells";
import {
  fileHeaders,
  verbatim,
  type PlacedColumn,
  type ResultTable,
  type TableContents,
} from "./declaration";
import { ledgerIn, ledgerPlanIn, type FinishedRun } from "./finishedRun";
import { idCells, money, partyColumns, taxIdColumns, termCells } from "./ledgerColumns";
import { stack } from "./stack";
import type { ByRow } from "./table";

type NewDebts = Pick<
  Extract<LedgerPlan, { kind: "redistribution" }>,
  "count" | "debtor" | "creditor" | "amount"
>;

const NO_NEW_DEBTS: NewDebts = {
  count: 0,
  debtor: new Int32Array(),
  creditor: new Int32Array(),
  amount: new Float64Array(),
};

/**
 * All that is still owed, as the next round's table of debts. First comes what is left of each loaded debt, even
 * one that took no part in this round. Then come the debts that a redistribution made, and those in other currencies.
 */
export const remainingDebts: ResultTable<"remaining-debts"> = {
  name: "remaining-debts",
  models: (model) => model !== "circulation",
  onRequest: true,
  contents(context) {
    const { run } = context;
    const ledger = ledgerIn(run.loaded);
    const plan = ledgerPlanIn(run);
    const others = ledger.otherCurrencies.map((other) => {
      const nothing = new Float64Array(other.debts.count);
      return remainders(other, { amount: nothing, vat: nothing }, NO_NEW_DEBTS, `${other.currency ?? ""}-`);
    });
    return stack(context, [
      remainders(ledger, settledOfLoaded(run), plan.kind === "redistribution" ? plan : NO_NEW_DEBTS),
      ...others,
    ]);
  },
};

function remainders(ledger: Ledger, settled: Settled, made: NewDebts, idPrefix = ""): TableContents {
  const { debts, scale, currency } = ledger;
  const old = rowsWhere(debts.count, (debt) => settled.amount[debt] < debts.amount[debt]);
  const party =
    (role: "debtor" | "creditor"): ByRow =>
    (row) =>
      row < old.length ? debts[role][old[row]] : made[role][row - old.length];
  const parties = { debtor: party("debtor"), creditor: party("creditor") };
  const owed: ByRow = (row) =>
    row < old.length ? debts.amount[old[row]] - settled.amount[old[row]] : made.amount[row - old.length];
  const ofOldDebts = (column: PlacedColumn): PlacedColumn => atRows(column, old);
  const minimum: ByRow = (debt) => Math.max((debts.minimum?.[debt] ?? 0) - settled.amount[debt], 0);

  const first: PlacedColumn[] = [
    ofOldDebts({ ...idCells(ledger, idPrefix), file: "id" }),
    ...partyColumns(ledger, parties),
    { ...money(ledger, owed), file: scale ? verbatim(`amount (${scale})`) : "amount" },
    { type: "label", labels: [currency ?? ""], at: () => 0, file: !!currency && "currency" },
    ...termCells(ledger, "weight").map((cells) => ofOldDebts({ ...cells, file: verbatim("weight") })),
    ofOldDebts({
      ...money(ledger, minimum),
      file: old.some((debt) => minimum(debt) > 0) && verbatim("minimum"),
    }),
    ...taxIdColumns(ledger, parties),
  ];
  const details = carriedForward(ledger, settled, old, fileHeaders(first)).map(ofOldDebts);
  return { rowCount: old.length + made.count, columns: [...first, ...details] };
}

/** A redistribution ends every debt that took part. */
function settledOfLoaded(run: FinishedRun): Settled {
  const { debts } = ledgerIn(run);
  const plan = ledgerPlanIn(run);
  const settled = plan.kind === "settlement" ? plan.settled : debts.amount;
  const { count } = ledgerIn(run.loaded).debts;
  const [amount, vat] = [new Float64Array(count), new Float64Array(count)];
  for (let debt = 0; debt < debts.count; debt++) {
    amount[originalRow(debts, debt)] = settled[debt];
    vat[originalRow(debts, debt)] = vatIn(debts, debt, settled[debt]);
  }
  return { amount, vat };
}
