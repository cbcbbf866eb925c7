import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { highest } from "./highest";
import type { LedgerPlan } from "./links";
import { positionsOf } from "./positions";

const LEADER_COUNT = 6;

export interface Named {
  readonly enterprise: number;
  readonly name: string;
}

/** A part of a whole: of what an enterprise owed, of the goods that it offered, or of a debt. */
export interface Leader {
  readonly who: Named;
  /** The creditor of a debt. */
  readonly to?: Named;
  readonly part: number;
  readonly whole: number;
}

export interface Leaders {
  /** The enterprises whose debts fall most. */
  readonly gainers: readonly Leader[];
  /** The largest debts that are left. */
  readonly stuck: readonly Leader[];
  /** The enterprises that sell most by barter. */
  readonly sellers: readonly Leader[];
}

export function leadersOf(ledger: Ledger, plan: LedgerPlan): Leaders {
  const { enterprises, debts, supply } = ledger;
  const named = (enterprise: number): Named => ({ enterprise, name: enterprises.name[enterprise] });
  const leading = (parts: Float64Array, wholes: Float64Array): Leader[] =>
    highest(parts, LEADER_COUNT).map((row) => ({ who: named(row), part: parts[row], whole: wholes[row] }));
  const byEnterprise = (keys: Int32Array, amounts: Float64Array): Float64Array =>
    sumByKey(keys, amounts, enterprises.count);

  const { owesBefore, owesAfter } = positionsOf(ledger, plan);
  const gains = owesBefore.map((before, enterprise) => before - owesAfter[enterprise]);
  const left =
    plan.kind === "settlement"
      ? debts.amount.map((amount, debt) => amount - plan.settled[debt])
      : plan.amount;
  const owing = plan.kind === "settlement" ? debts : plan;
  const sold =
    plan.kind === "settlement"
      ? byEnterprise(
          plan.deliveries.supplyRow.map((row) => supply.enterprise[row]),
          plan.deliveries.value,
        )
      : new Float64Array();
  return {
    gainers: leading(gains, owesBefore),
    stuck: highest(left, LEADER_COUNT).map((row) => ({
      who: named(owing.debtor[row]),
      to: named(owing.creditor[row]),
      part: left[row],
      whole: owing.amount[row],
    })),
    sellers: leading(sold, byEnterprise(supply.enterprise, supply.value)),
  };
}
