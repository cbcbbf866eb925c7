import { sumByKey } from "../../ledger/grouping";
import { lastGain, nextGain } from "../../models/settlement/bands";
import type { VariableKind, ProvedSettlement } from "./planLines";
import type { Move } from "./residual";

/** `oldestFirst` and `fileOrder` decide within one pair. `names` is the solver's own order, which follows them. */
export type DecidingRule =
  | "leastBorrowing"
  | "leastBarter"
  | "leastOwnFunds"
  | "leastChange"
  | "evenShares"
  | "oldestFirst"
  | "fileOrder"
  | "names";

/** The first tie-break under which a cycle of moves that loses nothing would make the plan worse. */
export function decidingRule(
  { ledger, terms, plan }: ProvedSettlement,
  cycle: readonly Move[],
): DecidingRule {
  const { debts, enterprises } = ledger;
  const rise = (...kinds: VariableKind[]): number =>
    cycle.reduce((sum, { group, raises }) => sum + (kinds.includes(group.kind) ? (raises ? 1 : -1) : 0), 0);
  const isWithinPair = cycle.length === 2 && cycle[1].group.kind === "debt" && !cycle[1].raises;
  if (rise("poolSize", "targeted") > 0) return "leastBorrowing";
  if (terms.alpha === 0 && rise("purchase") > 0) return "leastBarter";
  if (rise("ownFunds") > 0) return "leastOwnFunds";
  if (terms.amendment) return "leastChange";
  if (isWithinPair) return terms.cutOff ? "oldestFirst" : "fileOrder";
  if (terms.shares !== "even") return "names";

  const [owes, paid] = [debts.amount, plan.settled].map((units) =>
    sumByKey(debts.debtor, units, enterprises.count),
  );
  const change = new Map<number, number>();
  for (const { group, row, raises } of cycle)
    if (group.kind === "debt")
      change.set(debts.debtor[row], (change.get(debts.debtor[row]) ?? 0) + (raises ? 1 : -1));
  const gain = [...change].reduce(
    (sum, [debtor, units]) => sum + units * (units > 0 ? nextGain : lastGain)(owes[debtor], paid[debtor]),
    0,
  );
  return gain < 0 ? "evenShares" : "names";
}
