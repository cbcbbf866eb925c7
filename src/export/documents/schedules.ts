import type { EnterpriseFigures, EnterpriseFigure } from "../../analysis/enterpriseFigures";
import { rowNumbers, rowsWhere } from "../../ledger/grouping";
import type { LedgerRound } from "../finishedRound";
import type { Letterhead } from "../letterhead";
import type { ResultFile } from "../resultFiles";
import { pairsShown } from "./balance";
import type { Columns } from "./columns";
import { money, type Listed } from "./listing";

/** A table of the agreement. */
export interface Schedule {
  readonly id: "parties" | "debts" | "oldDebts" | "newDebts" | "loans" | "deliveries";
  /** The result file that holds the same. Null if none does. */
  readonly file: ResultFile | null;
  readonly rows: Int32Array;
  readonly columns: readonly Listed[];
}

/** Each party's own balance, on one line. */
export function partySchedule(
  { plan, parts }: LedgerRound,
  rows: Int32Array,
  figures: EnterpriseFigures,
  columns: Columns,
  { words }: Letterhead,
): Schedule {
  const figure = (name: keyof typeof words.figures & EnterpriseFigure): Listed =>
    money(words.figures[name], (party) => figures[name][party]);
  const net = (header: string, owed: Float64Array, owes: Float64Array): Listed =>
    money(header, (party) => owed[party] - owes[party]);
  const amounts =
    plan.kind === "settlement"
      ? [0, 1].flatMap((side) => pairsShown(parts).map((pair) => figure(pair[side])))
      : [
          figure("owesBefore"),
          figure("owesAfter"),
          net(words.figures.netBefore, figures.owedBefore, figures.owesBefore),
          net(words.figures.netAfter, figures.owedAfter, figures.owesAfter),
        ];
  // Positions are of debts, and so say nothing of barter alone.
  const file = parts.debts ? "positions.csv" : null;
  return { id: "parties", file, rows, columns: [columns.enterprise(), ...amounts] };
}

export function planSchedules(
  { ledger, plan }: LedgerRound,
  columns: Columns,
  { words }: Letterhead,
): Schedule[] {
  const both = ["debtor", "creditor"] as const;
  const { count } = ledger.debts;
  if (plan.kind === "redistribution")
    return [
      { id: "oldDebts", file: null, rows: rowNumbers(count), columns: columns.debts(both) },
      {
        id: "newDebts",
        file: "new-debts.csv",
        rows: rowNumbers(plan.count),
        columns: columns.newDebts(plan, both),
      },
    ];
  const { settled, loans, deliveries } = plan;
  const sources = ["pool", "targeted"] as const;
  return [
    {
      id: "debts",
      file: "offsets.csv",
      rows: rowsWhere(count, (debt) => settled[debt] > 0),
      columns: columns.debts(both),
    },
    {
      id: "loans",
      file: "loans.csv",
      rows: rowsWhere(loans.pool.length, (party) => loans.pool[party] + loans.targeted[party] > 0),
      columns: [
        columns.enterprise(),
        ...sources.map((name) => money(words.columns[name], (party) => loans[name][party])),
      ],
    },
    {
      id: "deliveries",
      file: "deliveries.csv",
      rows: rowNumbers(deliveries.count),
      columns: columns.deliveries(deliveries, ["seller", "buyer"]),
    },
  ];
}
