import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { Plan } from "../models/plan";
import type { EnterpriseFigures } from "./enterpriseFigures";
import type { Shown } from "./groups/groupFilter";
import { debtsAfter } from "./positions";
import { highest } from "./sorting";

const LEADER_COUNT = 6;

export interface Named {
  readonly enterprise: number;
  readonly name: string;
}

export function named({ enterprises }: Ledger, enterprise: number): Named {
  return { enterprise, name: enterprises.name[enterprise] };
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
  plan: Plan,
  { paid, owesBefore, sold }: EnterpriseFigures,
  shown: Shown,
): Leaders {
  const { enterprises, debts, supply } = ledger;
  const leading = (parts: Float64Array, wholes: Float64Array): Leader[] =>
    highest(parts, LEADER_COUNT, shown.enterprise).map((row) => ({
      who: named(ledger, row),
      part: parts[row],
      whole: wholes[row],
    }));

  const left = debtsAfter(debts, plan);
  const whole = plan.kind === "settlement" ? debts.amount : plan.amount;
  return {
    gainers: leading(paid, owesBefore),
    stuck: highest(left.amount, LEADER_COUNT, (row) => shown.pair(left.debtor[row], left.creditor[row])).map(
      (row) => ({
        who: named(ledger, left.debtor[row]),
        to: named(ledger, left.creditor[row]),
        part: left.amount[row],
        whole: whole[row],
      }),
    ),
    sellers: leading(sold, sumByKey(supply.enterprise, supply.value, enterprises.count)),
  };
}
