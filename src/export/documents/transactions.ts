import { gather, groupRows, rowNumbers, rowsOf, rowsWhere, type Groups } from "../../ledger/grouping";
import { NO_PAYMENTS } from "../../models/plan";
import { partsOf, type SolvedRun } from "../../tables/run";
import { ranksOf, sortedBy } from "./order";

/** One enterprise's rows: among the ledger's debts, and among the plan's deliveries, payments or new debts. */
export type OwnRows = Record<
  | "debts"
  | "claims"
  | "sales"
  | "purchases"
  | "balancingPaid"
  | "balancingReceived"
  | "newDebts"
  | "newClaims",
  Int32Array
>;

export type Side = keyof OwnRows;

const OPPOSITE: Record<Side, Side> = {
  debts: "claims",
  claims: "debts",
  sales: "purchases",
  purchases: "sales",
  balancingPaid: "balancingReceived",
  balancingReceived: "balancingPaid",
  newDebts: "newClaims",
  newClaims: "newDebts",
};

const NOBODY = new Int32Array();

function bySide<Value>(make: (side: Side) => Value): Record<Side, Value> {
  return {
    debts: make("debts"),
    claims: make("claims"),
    sales: make("sales"),
    purchases: make("purchases"),
    balancingPaid: make("balancingPaid"),
    balancingReceived: make("balancingReceived"),
    newDebts: make("newDebts"),
    newClaims: make("newClaims"),
  };
}

/** Finds each enterprise's own rows, which are all that its files may show. */
export class Transactions {
  /** The enterprises that the plan binds, in input order. Only they are asked to sign. */
  readonly signers: Int32Array;
  /** Those with any debt, claim or delivery, even if the plan leaves it as it is. */
  readonly named: Int32Array;
  /** By row: the enterprise on each side. */
  private readonly owners: Record<Side, Int32Array>;
  private readonly groups: Record<Side, Groups>;

  constructor(private readonly run: SolvedRun) {
    const { ledger } = run;
    const { plan } = run.outcome;
    const parts = partsOf(run);
    const { count } = ledger.enterprises;
    const isSettlement = plan.kind === "settlement";
    const { payer, payee } = (isSettlement && plan.balancing) || NO_PAYMENTS;
    this.owners = {
      debts: parts.debts ? ledger.debts.debtor : NOBODY,
      claims: parts.debts ? ledger.debts.creditor : NOBODY,
      sales: isSettlement ? plan.deliveries.supplyRow.map((row) => ledger.supply.enterprise[row]) : NOBODY,
      purchases: isSettlement
        ? plan.deliveries.demandRow.map((row) => ledger.demand.enterprise[row])
        : NOBODY,
      balancingPaid: payer,
      balancingReceived: payee,
      newDebts: isSettlement ? NOBODY : plan.debtor,
      newClaims: isSettlement ? NOBODY : plan.creditor,
    };
    this.groups = bySide((side) => groupRows(this.owners[side], count));

    const [isNamed, isBound] = [new Uint8Array(count), new Uint8Array(count)];
    for (const side of Object.keys(OPPOSITE) as Side[])
      this.owners[side].forEach((party, row) => {
        isNamed[party] = 1;
        if (this.changes(side, row)) isBound[party] = 1;
      });
    this.named = rowsWhere(count, (party) => isNamed[party] === 1);
    this.signers = rowsWhere(count, (party) => isBound[party] === 1);
  }

  /** In the order of the counterparties' names, and then the oldest first. */
  of(enterprise: number, listAll: boolean): OwnRows {
    return bySide((side) => {
      const rows = rowsOf(this.groups[side], enterprise);
      return rows.length === 0 ? rows : this.inOrder(side, listAll ? rows : this.changed(side, rows));
    });
  }

  /** The rows of everyone on one side that the plan changes, with each enterprise's together. */
  all(side: Side): Int32Array {
    return this.inOrder(side, this.changed(side, rowNumbers(this.owners[side].length)));
  }

  counterparty(side: Side, row: number): number {
    return this.owners[OPPOSITE[side]][row];
  }

  private changed(side: Side, rows: Int32Array): Int32Array {
    return gather(
      rows,
      rowsWhere(rows.length, (place) => this.changes(side, rows[place])),
    );
  }

  private changes(side: Side, row: number): boolean {
    const { plan } = this.run.outcome;
    return plan.kind !== "settlement" || !isOldDebt(side) || plan.settled[row] > 0;
  }

  private inOrder(side: Side, rows: Int32Array): Int32Array {
    if (rows.length < 2) return rows;
    const ranks = ranksOf(this.run);
    const dates = isOldDebt(side) ? this.run.ledger.debts.date : null;
    const [owner, counterparty] = [this.owners[side], this.owners[OPPOSITE[side]]];
    return sortedBy(
      rows,
      (row) => ranks[owner[row]],
      (row) => ranks[counterparty[row]],
      (row) => dates?.[row] ?? 0,
    );
  }
}

function isOldDebt(side: Side): side is "debts" | "claims" {
  return side === "debts" || side === "claims";
}
