import { MODELS } from "../models/model";
import { fileHeaders, type PlacedColumn, type ResultTable } from "./declaration";
import { figuresOf, wholeFiguresOf } from "./run";
import { attributeColumns, money, partyColumns, share, taxIdColumns } from "./ledgerColumns";
import type { AmountCells, Tone } from "./table";

/** A row for each enterprise, with all that the plan does to it. */
export const positions: ResultTable<"positions"> = {
  name: "positions",
  usefulIn: (model) => MODELS[model].debts,
  contents({ run, medium, words }) {
    const { ledger } = run;
    const { count, taxId } = ledger.enterprises;
    const figures = medium === "screen" ? wholeFiguresOf(run) : figuresOf(run);
    const { owesBefore, owedBefore, owesAfter, owedAfter, paid, collected, borrowed, cash, sold, bought } =
      figures;
    const leftOut = new Set(run.effects.enterprisesLeftOut);
    const { debts, loans, barter, plan } = MODELS[run.outcome.model];
    const replaces = plan === "redistribution";
    const setsOff = debts && !replaces;
    const balances = Boolean(run.outcome.totals.lots?.balancing);
    const parties = { enterprise: (row: number) => row };
    const of = (units: Float64Array, tone?: Tone): AmountCells => money(ledger, (row) => units[row], tone);
    const net = (owed: Float64Array, owes: Float64Array): AmountCells =>
      money(ledger, (row) => owed[row] - owes[row]);
    const ours: PlacedColumn[] = [
      ...partyColumns(ledger, parties),
      {
        type: "badge",
        labels: [words.page.filters["left-out"]],
        tones: ["debt"],
        at: (row) => (leftOut.has(row) ? 0 : -1),
        screen: leftOut.size > 0 && "remark",
      },
      { type: "text", values: taxId, screen: taxId.some(Boolean) && "taxId" },
      {
        ...of(owesBefore),
        screen: debts && "owesBefore",
        file: "owes_before",
        document: replaces && "owesBefore",
      },
      { ...of(owedBefore), file: "owed_before" },
      // The agreement prints what a party gives, and then what it gets, as two halves with equal sums.
      { ...of(collected), document: setsOff && "collected" },
      { ...of(sold, "barter"), screen: !debts && "sold", document: barter && "sold" },
      { ...of(borrowed), document: loans && "borrowed" },
      { ...of(figures.ownFunds), document: run.outcome.totals.ownFunds > 0 && "ownFunds" },
      { ...of(figures.balancingPaid), document: balances && "balancingPaid" },
      { ...of(paid, "setoff"), screen: debts && "paid", document: setsOff && "paid" },
      { ...of(bought, "barter"), screen: !debts && "bought", document: barter && "bought" },
      { ...of(cash), document: loans && "cash" },
      { ...of(figures.balancingPaid), screen: balances && !debts && "balancingPaid" },
      {
        ...of(figures.balancingReceived),
        screen: balances && !debts && "balancingReceived",
        document: balances && "balancingReceived",
      },
      {
        ...of(owesAfter, "debt"),
        screen: debts && "owesAfter",
        file: "owes_after",
        document: replaces && "owesAfter",
      },
      {
        ...share(
          (row) => paid[row],
          (row) => owesBefore[row],
        ),
        screen: debts && "share",
      },
      { ...of(owedBefore), screen: debts && "owedBefore" },
      { ...of(owedAfter), screen: debts && "owedAfter", file: "owed_after" },
      { ...net(owedBefore, owesBefore), document: replaces && "netBefore" },
      { ...net(owedAfter, owesAfter), document: replaces && "netAfter" },
      ...taxIdColumns(ledger, parties),
    ];
    return {
      rowCount: count,
      columns: [...ours, ...attributeColumns(ledger, (row) => row, fileHeaders(ours))],
      filters: debts
        ? {
            netDebtors: (row) => owesBefore[row] > owedBefore[row],
            netCreditors: (row) => owesBefore[row] < owedBefore[row],
            freed: (row) => owesBefore[row] > 0 && owesAfter[row] === 0,
            unrelieved: (row) => owesBefore[row] > 0 && owesAfter[row] >= owesBefore[row],
          }
        : {},
    };
  },
};
