// The lines of an explanation, with the names and amounts that a reader needs.
import { debtName } from "../../ledger/debts";
import { party, type CycleParty } from "../cycles/cycleStory";
import { bankNode } from "../links";
import type { VariableKind, ProvedSettlement } from "./planLines";
import type { Move } from "./residual";

/** `stands`: a link of a chain that leads nowhere. `usedUp`: it is at its limit. `inLots`: it is as the search has left it. */
export type StepRole = "more" | "less" | "usedUp" | "inLots" | "stands";

export interface WhyStep {
  readonly kind: Exclude<VariableKind, "market">;
  readonly role: StepRole;
  /** In the direction of payment. An offer and a cover have the same enterprise at both ends. */
  readonly from: CycleParty;
  readonly to: CycleParty;
  /** A debt's document or number, or a good. */
  readonly subject: string;
  /** What the plan gives it now; of a debt that `stands`, what is owed. */
  readonly amount: number;
}

/** A way through the network passes these without changing anything that a reader would ask about. */
const PASSED: readonly VariableKind[] = ["poolSize", "cover", "delivery"];

export function stepsOf(settlement: ProvedSettlement, moves: readonly Move[], role?: StepRole): WhyStep[] {
  const { ledger } = settlement;
  return moves.flatMap(({ group, row, raises }) => {
    const { kind } = group;
    if (kind === "market" || (role !== "usedUp" && PASSED.includes(kind))) return [];
    const [from, to, subject = ""] = partiesTo(kind, row, settlement);
    return {
      kind,
      role: role === "usedUp" && group.isFixed ? "inLots" : (role ?? (raises ? "more" : "less")),
      from: party(ledger, from),
      to: party(ledger, to),
      subject,
      amount: role === "stands" && kind === "debt" ? ledger.debts.amount[row] : group.amount(row),
    };
  });
}

function partiesTo(
  kind: WhyStep["kind"],
  row: number,
  { ledger, terms }: ProvedSettlement,
): [number, number, string?] {
  const { debts, supply, demand, goods } = ledger;
  const bank = bankNode(ledger);
  const issued = terms.amendment?.issued;
  switch (kind) {
    case "debt":
      return [debts.debtor[row], debts.creditor[row], debtName(debts, row)];
    case "sale":
    case "purchase": {
      const { enterprise, good } = kind === "sale" ? supply : demand;
      return [enterprise[row], enterprise[row], goods[good[row]]];
    }
    case "delivery": {
      // Only the deliveries of an issued plan have limits of their own.
      if (issued?.kind !== "settlement") return [bank, bank];
      const [sold, bought] = [issued.deliveries.supplyRow[row], issued.deliveries.demandRow[row]];
      return [demand.enterprise[bought], supply.enterprise[sold], goods[supply.good[sold]]];
    }
    case "poolSize":
      return [bank, bank];
    case "cash":
      return [row, bank];
    case "cover":
      return [row, row];
    default:
      return [bank, row];
  }
}
