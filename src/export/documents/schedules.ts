import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { balancing } from "../../tables/balancing";
import { isUseful, type ResultTable } from "../../tables/declaration";
import { deliveries } from "../../tables/deliveries";
import type { SolvedRun } from "../../tables/run";
import { loans } from "../../tables/loans";
import { newDebts } from "../../tables/newDebts";
import { offsets } from "../../tables/offsets";
import { positions } from "../../tables/positions";
import type { Column, Table } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import { debtColumns } from "./debtColumns";
import type { Cell, Listing } from "./document";
import { listing } from "./listing";
import { byName, ranksOf, sortedBy } from "./order";
import { inRole, partyInBrief } from "./parties";
import { documentTable, printedColumns } from "./printedColumns";
import type { Transactions } from "./transactions";

/** A table of the agreement. */
export interface Schedule {
  readonly id: keyof DocumentContext["words"]["agreement"]["schedules"];
  /** The result file that is annexed in its place. Null if there is none. */
  readonly file: string | null;
  readonly table: Listing;
}

/** The agreement's tables that have any rows. The first gives each party's own balance. */
export function schedulesOf(run: SolvedRun, transactions: Transactions, head: DocumentContext): Schedule[] {
  const party = partyInBrief(run.ledger.enterprises, head);
  const schedule = (id: Schedule["id"], declaration: ResultTable, table: Listing): Schedule => ({
    id,
    file: isUseful(declaration, run) ? `${declaration.name}.csv` : null,
    table,
  });
  const plain = (
    id: Schedule["id"],
    declaration: ResultTable,
    rowsOf: (table: Table) => Int32Array,
  ): Schedule => {
    const table = documentTable(declaration, run, head);
    return schedule(
      id,
      declaration,
      listing(head, rowsOf(table), printedColumns(table.columns, party, head)),
    );
  };
  const debts = debtListing(run, transactions.all("debts"), party, head);
  const ofPlan =
    run.outcome.plan.kind === "redistribution"
      ? [
          schedule("oldDebts", offsets, debts),
          plain("newDebts", newDebts, () => transactions.all("newDebts")),
        ]
      : [
          schedule("debts", offsets, debts),
          plain("loans", loans, (table) => borrowers(table, ranksOf(run))),
          plain("deliveries", deliveries, () => transactions.all("sales")),
          plain("balancing", balancing, () => transactions.all("balancingPaid")),
        ];
  const parties = plain("parties", positions, () => byName(run, transactions.signers));
  return [parties, ...ofPlan].filter(({ table }) => table.rows.length > 0);
}

function debtListing(
  run: SolvedRun,
  rows: Int32Array,
  party: (enterprise: number) => Cell,
  head: DocumentContext,
): Listing {
  const { columns, grouped } = debtColumns(run, head);
  const print = (shown: readonly Column[]): Listing["columns"] => printedColumns(shown, party, head);
  if (!grouped) return listing(head, rows, print(columns));
  const { debts, enterprises } = run.ledger;
  const words = head.words.columns;
  // Names and contracts need the room of the due date, which the statements give.
  const shown = columns.filter(({ id }) => id !== "debtor" && id !== "due");
  if (!wouldWrap(run.ledger, rows))
    return listing(head, rows, print(shown), {
      key: (debt) => debts.debtor[debt],
      title: (debtor) => inRole(words.debtor, party(debtor)),
    });

  const named = (role: string, enterprise: number): string => {
    const { text, remarks } = inRole(role, party(enterprise));
    return [text, ...remarks].join(", ");
  };
  const { count } = enterprises;
  return listing(head, rows, print(shown.filter(({ id }) => id !== "creditor")), {
    key: (debt) => debts.debtor[debt] * count + debts.creditor[debt],
    title: (pair) =>
      `${named(words.debtor, Math.floor(pair / count))} · ${named(words.creditor, pair % count)}`,
  });
}

/** In characters: what a row has room for beside its document, date and figures. */
const NAME_AND_CONTRACT = 52;

/** Where most rows would take a second line, a title for each pair takes less paper than a column of creditors. */
function wouldWrap({ debts, enterprises }: Ledger, rows: Int32Array): boolean {
  const { contract, creditor } = debts;
  if (!contract) return false;
  const isLong = (debt: number): boolean =>
    enterprises.name[creditor[debt]].length + (contract.at(debt) ?? "").length > NAME_AND_CONTRACT;
  return 2 * rows.filter(isLong).length > rows.length;
}

function borrowers({ rowCount, columns, filters }: Table, ranks: Int32Array): Int32Array {
  const filter = filters?.find(({ id }) => id === "borrowers");
  const [party] = columns;
  if (!filter || party.type !== "enterprise") throw new Error("The table of loans names no borrowers");
  return sortedBy(rowsWhere(rowCount, filter.keeps), (row) => ranks[party.at(row)]);
}
