/*
 * The purchases that would free the most debt. The residual network names the pairs worth trying: a way from a seller
 * to a buyer that gains. Each is then solved twice, once to find its amount and once for its exact gain.
 */
import { rowNumbers } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits, MAX_UNITS, RATE_ONE, sumUnits } from "../../ledger/money";
import { objectiveOf, type Solved, type Totals } from "../../models/outcome";
import { SOURCES } from "../../models/plan";
import type { Settings } from "../../models/settings";
import { gainsOf } from "../../models/settlement/auditSettlement";
import { solve } from "../../models/solve";
import { debtsAfter } from "../positions";
import { isQuick, sharesForTotals } from "../variants/variant";
import { highest } from "../sorting";
import { withPurchase, type Purchase } from "../whatIf/purchase";
import type { Explainer } from "./explain";
import { roomAlong, roomFor, type Move } from "./residual";

export interface Suggestion extends Purchase {
  /** In the objective, if this purchase alone were made. It has `OBJECTIVE_DECIMALS` more than the ledger. */
  readonly gain: bigint;
  /** How much more of the present debts would be cleared. */
  readonly freed: number;
}

/**
 * What each unit bought must gain, in units of an ordinary debt. The first asks for a chain. Only if there is none
 * do the others accept a purchase that pays a single debt, and then one that gains anything.
 */
const HURDLES = [1.5, 0.5, 0];
/** Searches use only the lines with some room, and each asks for this much less than the one before. */
const ROOM_FACTOR = 4;
const ROOM_LEVELS = 6;
const MOST_TRIES_OF_SELLER = 4;

/** The best first. `outcome` must be the best plan outright, and the one that `explainer` is made from. */
export function suggestPurchases(
  explainer: Explainer,
  settings: Settings,
  outcome: Solved,
  count: number,
): Suggestion[] {
  const { ledger, terms, proof } = explainer.settlement;
  const unit = (Number(gainsOf(terms).debt) * RATE_ONE) / Number(proof.step);
  const tries = isQuick({ enterprises: ledger.enterprises.count, debts: ledger.debts.count })
    ? 4 * count + 8
    : count;
  const same = {
    ...settings,
    model: outcome.model,
    pool: formatUnits(terms.pool, ledger.decimals),
    shares: sharesForTotals(ledger, outcome.model, settings),
  };
  for (const hurdle of HURDLES) {
    const found = candidates(explainer, hurdle * unit, tries)
      .map((candidate) => sized(ledger, same, outcome.totals, candidate, hurdle))
      .flatMap((purchase) => appraised(ledger, same, outcome.totals, purchase) ?? [])
      .sort((a, b) => Number(b.gain - a.gain) || a.amount - b.amount);
    if (found.length > 0) return varied(found, count, 1);
  }
  return [];
}

/** The longest chain is often thin, so the search is repeated among the lines that have more and more room. */
function candidates({ residual, settlement }: Explainer, hurdle: number, count: number): Purchase[] {
  const { ledger, plan } = settlement;
  const everyone = rowNumbers(ledger.enterprises.count);
  const widest = debtsAfter(ledger.debts, plan).amount.reduce((most, units) => Math.max(most, units), 1);
  const levels = Array.from({ length: ROOM_LEVELS }, (_, level) =>
    Math.ceil(widest / ROOM_FACTOR ** (level + 0.5)),
  );
  const best = new Map<string, Purchase & { promise: number }>();
  for (const level of new Set([...levels, 1])) {
    const ways = residual.cheapestWays(
      everyone,
      (group, row, raises) => roomFor(group, row, raises) >= level,
    );
    const margins = Float64Array.from(everyone, (buyer) => -ways.loss(buyer) - hurdle);
    for (const buyer of highest(margins, 8 * count)) {
      const moves = ways.movesTo(buyer);
      if (endsWithMoney(moves)) continue;
      const seller = moves[0].group[moves[0].raises ? "from" : "to"][moves[0].row];
      const amount = roomAlong(moves);
      const promise = amount * -ways.loss(buyer);
      const pair = `${buyer} ${seller}`;
      if (promise > (best.get(pair)?.promise ?? 0)) best.set(pair, { buyer, seller, amount, promise });
    }
  }
  return varied(
    [...best.values()].sort((a, b) => b.promise - a.promise),
    count,
    MOST_TRIES_OF_SELLER,
  );
}

/** Such a buyer would pay with a loan or with its own money, and not by set-off. Anyone could be that buyer. */
function endsWithMoney(moves: readonly Move[]): boolean {
  const last = moves.findLast(({ group }) => group.kind !== "cover");
  return last?.raises === true && SOURCES.some((source) => source === last.group.kind);
}

/** The first `count`, in their order. A seller comes up more than `most` times only if there are too few others. */
function varied<Each extends Purchase>(purchases: readonly Each[], count: number, most: number): Each[] {
  const seen = new Map<number, number>();
  const isEarly = ({ seller }: Each): boolean => {
    const times = seen.get(seller) ?? 0;
    seen.set(seller, times + 1);
    return times < most;
  };
  const chosen = new Set([...new Set([...purchases.filter(isEarly), ...purchases])].slice(0, count));
  return purchases.filter((purchase) => chosen.has(purchase));
}

/** Other chains may join the same two. A purchase of any size, at a cost of `hurdle`, is used as far as it pays. */
function sized(
  ledger: Ledger,
  settings: Settings,
  totals: Totals,
  { buyer, seller, amount }: Purchase,
  hurdle: number,
): Purchase {
  const room = Math.min(totals.total + sumUnits(ledger.demand.value), MAX_UNITS - totals.total);
  const { count } = ledger.debts;
  const probe = withPurchase(ledger, { buyer, seller, amount: room }, count, -hurdle * RATE_ONE);
  const outcome = solve(probe, { ...settings, shares: "any" });
  const used =
    outcome.status === "optimal" && outcome.plan.kind === "settlement" ? outcome.plan.settled[count] : 0;
  return { buyer, seller, amount: Math.min(Math.max(used, amount), room) };
}

function appraised(
  ledger: Ledger,
  settings: Settings,
  before: Totals,
  purchase: Purchase,
): Suggestion | null {
  const { count } = ledger.debts;
  const outcome = solve(withPurchase(ledger, purchase, count), settings);
  if (outcome.status !== "optimal" || outcome.plan.kind !== "settlement") return null;
  const gain = objectiveOf(outcome, ledger.decimals) - objectiveOf({ totals: before }, ledger.decimals);
  const freed = outcome.totals.cleared - outcome.plan.settled[count] - before.cleared;
  return gain > 0n ? { ...purchase, gain, freed } : null;
}
