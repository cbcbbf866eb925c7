import { rowNumbers } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import {
  borrowedBy,
  findPair,
  type Plan,
  type RedistributionPlan,
  type SettlementPlan,
} from "../models/plan";

/**
 * The ways in which a plan moves value, each in the direction of payment: a debt from debtor to creditor, a
 * loan from the bank, cash kept back to the bank, a delivery from buyer to seller. A new debt runs from creditor
 * to debtor, because granting one is a way of paying. So does a balancing payment run back, from payee to payer. Own funds enter at the bank's node, as all money does. In
 * this view, every plan is a circulation. People are shown no way back to the bank: a chain ends where the cash stays.
 */
export const LINK_KINDS = ["debt", "loan", "cash", "delivery", "newDebt", "ownFunds", "balancing"] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** Cash kept and own funds only close the circulation. They pass between no two parties, and so have no arrow. */
export type DrawnKind = Exclude<LinkKind, "cash" | "ownFunds">;

export function isDrawn(kind: LinkKind): kind is DrawnKind {
  return kind !== "cash" && kind !== "ownFunds";
}

export function goodDelivered({ goods, supply }: Ledger, plan: Plan, delivery: number): string {
  return plan.kind === "settlement" ? goods[supply.good[plan.deliveries.supplyRow[delivery]]] : "";
}

/** A row is a debt of the ledger, an enterprise (loans and cash), or a delivery or new debt of the plan. */
export interface LinkGroup {
  readonly kind: LinkKind;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly moved: Float64Array;
}

/** Nodes are the enterprises, and then the bank. */
export function bankNode(ledger: Ledger): number {
  return ledger.enterprises.count;
}

/** The debts come first. Columns are shared with the ledger and the plan wherever they can be. */
export function planLinks(ledger: Ledger, plan: Plan): LinkGroup[] {
  return plan.kind === "settlement" ? settlementLinks(ledger, plan) : redistributionLinks(ledger, plan);
}

function settlementLinks(
  ledger: Ledger,
  { settled, loans, deliveries, balancing }: SettlementPlan,
): LinkGroup[] {
  const { debts, supply, demand } = ledger;
  const everyone = rowNumbers(ledger.enterprises.count);
  const bank = new Int32Array(everyone.length).fill(bankNode(ledger));
  return [
    { kind: "debt", from: debts.debtor, to: debts.creditor, moved: settled },
    { kind: "loan", from: bank, to: everyone, moved: borrowedBy(loans) },
    { kind: "cash", from: everyone, to: bank, moved: loans.cash },
    {
      kind: "delivery",
      from: deliveries.demandRow.map((row) => demand.enterprise[row]),
      to: deliveries.supplyRow.map((row) => supply.enterprise[row]),
      moved: deliveries.value,
    },
    ...(ledger.enterprises.ownFunds
      ? [{ kind: "ownFunds" as const, from: bank, to: everyone, moved: loans.ownFunds }]
      : []),
    ...(balancing
      ? [{ kind: "balancing" as const, from: balancing.payee, to: balancing.payer, moved: balancing.amount }]
      : []),
  ];
}

/** Only the change counts: what a pair owes both before and after is unchanged, and stays on its latest debts. */
function redistributionLinks({ debts }: Ledger, plan: RedistributionPlan): LinkGroup[] {
  const cancelled = debts.amount.slice();
  const added = plan.amount.slice();
  for (let debt = debts.count - 1; debt >= 0; debt--) {
    const row = findPair(plan, debts.debtor[debt], debts.creditor[debt]);
    if (row < 0) continue;
    const kept = Math.min(cancelled[debt], added[row]);
    cancelled[debt] -= kept;
    added[row] -= kept;
  }
  return [
    { kind: "debt", from: debts.debtor, to: debts.creditor, moved: cancelled },
    { kind: "newDebt", from: plan.creditor, to: plan.debtor, moved: added },
  ];
}
