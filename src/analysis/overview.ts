import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { EnterpriseFigures } from "./enterpriseFigures";
import { highest } from "./highest";
import type { LedgerPlan } from "./links";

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

export function leadersOf(
  ledger: Ledger,
  plan: LedgerPlan,
  { paid, owesBefore, sold }: EnterpriseFigures,
): Leaders {
  const { enterprises, debts, supply } = ledger;
  const named = (enterprise: number): Named => ({ enterprise, name: enterprises.name[enterprise] });
  const leading = (parts: Float64Array, wholes: Float64Array): Leader[] =>
    highest(parts, LEADER_COUNT).map((row) => ({ who: named(row), part: parts[row], whole: wholes[row] }));

  const left =
    plan.kind === "settlement"
      ? debts.amount.map((amount, debt) => amount - plan.settled[debt])
      : plan.amount;
  const owing = plan.kind === "settlement" ? debts : plan;
  return {
    gainers: leading(paid, owesBefore),
    stuck: highest(left, LEADER_COUNT).map((row) => ({
      who: named(owing.debtor[row]),
      to: named(owing.creditor[row]),
      part: left[row],
      whole: owing.amount[row],
    })),
    sellers: leading(sold, sumByKey(supply.enterprise, supply.value, enterprises.count)),
  };
}
