import { groupRows, rowsOf, type Groups } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import type { ArcRange, NetworkBuilder } from "../networkBuilder";
import { findPair, type RedistributionPlan } from "../plan";
import type { NewDebts } from "./newDebts";

/** What the parts of a redistribution network share. Flow is debt, from debtor to creditor. */
export interface NetworkInProgress {
  readonly builder: NetworkBuilder;
  readonly ledger: Ledger;
  /** The rows of the limits table, by debtor. */
  readonly listed: Groups;
  /** The node that each enterprise's debts leave from: its own, or one behind an arc of its debt limit. */
  readonly outlet: Int32Array;
  /** Stands for "no limit": more than all net debt together, which no arc passes in a flow without cycles. */
  readonly unlimited: number;
}

/** Adds an arc for each of the listed pairs whose cost is wanted. */
export function addListedPairs(shared: NetworkInProgress, isWanted: (cost: number) => boolean): ArcRange {
  const { builder, ledger, outlet, unlimited } = shared;
  const { count, debtor, creditor, limit, cost } = ledger.limits;
  return builder.addRange(() => {
    for (let row = 0; row < count; row++) {
      if (limit[row] === 0 || !isWanted(cost[row])) continue;
      builder.addArc(outlet[debtor[row]], creditor[row], Math.min(limit[row], unlimited), cost[row]);
    }
  });
}

/** Adds an arc for each pair that has a debt now and is not listed, with or without that debt as its limit. */
export function addPresentPairs(
  { builder, ledger, listed, outlet, unlimited }: NetworkInProgress,
  limited: boolean,
): void {
  const { debts, limits, enterprises } = ledger;
  const byDebtor = groupRows(debts.debtor, enterprises.count);
  const owedTo = new Float64Array(enterprises.count);
  for (let debtor = 0; debtor < enterprises.count; debtor++) {
    const own = rowsOf(byDebtor, debtor);
    for (const debt of own) owedTo[debts.creditor[debt]] += debts.amount[debt];
    for (const row of rowsOf(listed, debtor)) owedTo[limits.creditor[row]] = 0;
    for (const debt of own) {
      const creditor = debts.creditor[debt];
      if (owedTo[creditor] === 0) continue;
      builder.addArc(outlet[debtor], creditor, limited ? owedTo[creditor] : unlimited, RATE_ONE);
      owedTo[creditor] = 0;
    }
  }
}

/** Adds an arc for each unlisted pair of an issued plan, up to its amount. Any more goes the way of other such pairs. */
export function addIssuedPairs(
  { builder, ledger, outlet }: NetworkInProgress,
  issued: RedistributionPlan,
): void {
  const isListed = new Uint8Array(issued.count);
  const { count, debtor, creditor } = ledger.limits;
  for (let row = 0; row < count; row++) {
    const pair = findPair(issued, debtor[row], creditor[row]);
    if (pair >= 0) isListed[pair] = 1;
  }
  issued.amount.forEach((amount, pair) => {
    if (!isListed[pair]) builder.addArc(outlet[issued.debtor[pair]], issued.creditor[pair], amount, RATE_ONE);
  });
}

/** A way by which debtors reach their unlisted creditors. */
export interface UnlistedPairs<Result> {
  /** The arcs by which debt enters it. */
  readonly entries: ArcRange;
  /** Adds the debts that its flow stands for. */
  read(flow: Float64Array, debts: NewDebts): Result;
}
