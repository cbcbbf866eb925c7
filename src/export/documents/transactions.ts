import { groupRows, rowsOf, rowsWhere } from "../../ledger/grouping";
import type { LedgerRun } from "../../tables/finishedRun";

/** One enterprise's rows: among the ledger's debts, and among the plan's deliveries or new debts. */
export type OwnRows = Record<
  "debts" | "claims" | "sales" | "purchases" | "newDebts" | "newClaims",
  Int32Array
>;

const NOBODY = new Int32Array();

/** Finds each enterprise's own rows, which are all that its statement may show. */
export class Transactions {
  /** The enterprises that get a statement. */
  readonly parties: Int32Array;
  readonly of: (enterprise: number) => OwnRows;

  constructor({ ledger, plan, parts }: LedgerRun) {
    const { count } = ledger.enterprises;
    const isSettlement = plan.kind === "settlement";
    const groups = [
      parts.debts ? ledger.debts.debtor : NOBODY,
      parts.debts ? ledger.debts.creditor : NOBODY,
      isSettlement ? plan.deliveries.supplyRow.map((row) => ledger.supply.enterprise[row]) : NOBODY,
      isSettlement ? plan.deliveries.demandRow.map((row) => ledger.demand.enterprise[row]) : NOBODY,
      isSettlement ? NOBODY : plan.debtor,
      isSettlement ? NOBODY : plan.creditor,
    ].map((keys) => groupRows(keys, count));
    this.parties = rowsWhere(count, (party) => groups.some(({ first }) => first[party] < first[party + 1]));
    this.of = (enterprise) => {
      const [debts, claims, sales, purchases, newDebts, newClaims] = groups.map((by) =>
        rowsOf(by, enterprise),
      );
      return { debts, claims, sales, purchases, newDebts, newClaims };
    };
  }
}
