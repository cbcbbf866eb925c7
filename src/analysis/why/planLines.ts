/*
 * Every line of a settlement that could carry more or less, as an arc of the linear program that the manual states.
 * It is made from the ledger, the plan and its prices, so a saved plan is explained without solving anything.
 */
import { gather, rowNumbers, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { RATE_ONE, sumUnits } from "../../ledger/money";
import { issuedAs } from "../../models/amendment";
import { deliveryRows, SOURCES, valuesByPair, type SettlementPlan, type Source } from "../../models/plan";
import { pricesAt, type PricePlace, type Proof } from "../../models/proof";
import { gainsOf } from "../../models/settlement/auditSettlement";
import { claimsOf, claimsSpent, costFrom, limitOn } from "../../models/settlement/creditTerms";
import { marketsOf } from "../../models/settlement/markets";
import type { Terms } from "../../models/terms";

export interface ProvedSettlement {
  readonly ledger: Ledger;
  readonly terms: Terms;
  readonly plan: SettlementPlan;
  readonly proof: Proof;
}

/** `poolSize` is all that the pool lends. A `market` line is a step on the way to a delivery that is not yet made. */
export type VariableKind =
  | Source
  | "debt"
  | "poolSize"
  | "cash"
  | "cover"
  | "purchase"
  | "sale"
  | "delivery"
  | "market";

type ByRow = (row: number) => number;

/** Lines of one kind, from payer to payee. A row is a debt, an enterprise, an offer or a delivery. */
export interface LineGroup {
  readonly kind: VariableKind;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly amount: ByRow;
  readonly least: ByRow;
  readonly most: ByRow;
  /** What a unit adds to the objective, in the steps of the prices. */
  readonly gain: ByRow;
  /** Goods in lots are taken as they are: the prices say nothing of another choice. */
  readonly isFixed: boolean;
}

export interface PlanLines {
  /** The debts come first. */
  readonly groups: readonly LineGroup[];
  /** By node. The first nodes are the enterprises. */
  readonly price: Float64Array;
}

const OF_GOODS: readonly VariableKind[] = ["purchase", "sale", "delivery", "market"];
const zero: ByRow = () => 0;
const unlimited: ByRow = () => Infinity;

export function planLines(settlement: ProvedSettlement): PlanLines {
  const builder = new LinesBuilder(settlement);
  const { parts } = settlement.terms;
  builder.addDebts();
  if (parts.loans) builder.addMoney();
  if (parts.barter) builder.addGoods();
  return { groups: builder.groups, price: Float64Array.from(builder.price) };
}

class LinesBuilder {
  readonly groups: LineGroup[] = [];
  readonly price: number[] = [];
  private readonly everyone: Int32Array;
  /** By enterprise: the node at which its loans and the debts that it collects arrive. */
  private readonly intake: Int32Array;
  /** An amendment that keeps every signature may not pass the plan that it amends. */
  private readonly ceiling: SettlementPlan | null;

  constructor(private readonly settlement: ProvedSettlement) {
    const { secured, amendment } = settlement.terms;
    this.everyone = this.nodesAt("enterprise");
    this.intake = secured === "yes" ? this.nodesAt("cover") : this.everyone;
    this.ceiling = amendment?.goal === "reduce" ? issuedAs("settlement", amendment) : null;
  }

  addDebts(): void {
    const { ledger, plan } = this.settlement;
    const { debtor, creditor, amount, minimum, weight } = ledger.debts;
    const most = this.ceiling?.settled ?? amount;
    const gain = this.gainOf("debt");
    this.add("debt", debtor, this.intake === this.everyone ? creditor : gather(this.intake, creditor), {
      amount: (debt) => plan.settled[debt],
      least: minimum ? (debt) => minimum[debt] : zero,
      most: (debt) => most[debt],
      gain: (debt) => gain(weight ? weight[debt] : RATE_ONE),
    });
  }

  addMoney(): void {
    const { everyone, intake, ceiling } = this;
    const { ledger, terms, plan } = this.settlement;
    const [bank, pool] = [this.nodesAt("bank"), this.nodesAt("pool")];
    const [fromBank, fromPool] = [bank, pool].map(([node]) => everyone.map(() => node));
    const gain = this.gainOf("cost");
    const lent = sumUnits(plan.loans.pool);
    this.add("poolSize", bank, pool, {
      amount: () => lent,
      most: () => terms.pool,
      gain: () => gain(terms.loanCost),
    });
    for (const source of SOURCES)
      this.add(source, source === "pool" ? fromPool : fromBank, source === "ownFunds" ? everyone : intake, {
        amount: (row) => plan.loans[source][row],
        most: (row) => ceiling?.loans[source][row] ?? limitOn(ledger, source, row),
        gain: (row) => gain(costFrom(ledger, terms, source, row)),
      });
    this.add("cash", everyone, fromBank, { amount: (row) => plan.loans.cash[row] });
    if (intake === everyone) return;
    const [spent, claims] = [claimsSpent(ledger, plan), claimsOf(ledger)];
    this.add("cover", intake, everyone, { amount: (row) => spent[row], most: (row) => claims[row] });
  }

  addGoods(): void {
    const { ledger, plan } = this.settlement;
    const { supply, demand } = ledger;
    const { deliveries } = plan;
    const [selling, buying] = [this.nodesAt("supply", supply.count), this.nodesAt("demand", demand.count)];
    const [offerGain, routeGain] = [this.gainOf("offer"), this.gainOf("cost")];
    const sold = sumByKey(deliveries.supplyRow, deliveries.value, supply.count);
    const bought = sumByKey(deliveries.demandRow, deliveries.value, demand.count);
    this.add("sale", selling, supply.enterprise, {
      amount: (row) => sold[row],
      most: (row) => supply.value[row],
      gain: (row) => offerGain(supply.weight[row]),
    });
    this.add("purchase", demand.enterprise, buying, {
      amount: (row) => bought[row],
      most: (row) => demand.value[row],
      gain: (row) => offerGain(demand.weight[row]),
    });
    const known = this.ceiling?.deliveries ?? deliveries;
    const values = deliveryRows(known).map(valuesByPair(deliveries));
    this.add("delivery", gather(buying, known.demandRow), gather(selling, known.supplyRow), {
      amount: (row) => values[row],
      most: this.ceiling ? (row) => known.value[row] : unlimited,
      gain: (row) => routeGain(known.routeCost[row]),
    });
    if (!this.ceiling) this.addMarkets(selling, buying);
  }

  /** As in the solver's network, buyers reach sellers through levels of price. Each level gets the best price below it. */
  private addMarkets(selling: Int32Array, buying: Int32Array): void {
    const { price } = this;
    const { sellers, buyers, markets } = marketsOf(this.settlement.ledger);
    const [sellerNodes, buyerNodes] = [sellers, buyers].map(({ levels }) =>
      levels.map(() => price.push(-Infinity) - 1),
    );
    const [from, to, gains]: number[][] = [[], [], []];
    const link = (payer: number, payee: number, gain = 0): void => {
      from.push(payer);
      to.push(payee);
      gains.push(gain);
    };
    const linkLevel = (level: number, payee: number, gain = 0): void => {
      link(level, payee, gain);
      price[level] = Math.max(price[level], price[payee] + gain);
    };
    for (const { start, end } of markets.all)
      for (let level = start; level < end; level++) {
        const offers = sellers.rows.subarray(sellers.levels[level].start, sellers.levels[level].end);
        for (const row of offers) linkLevel(sellerNodes[level], selling[row]);
        if (level > start) linkLevel(sellerNodes[level], sellerNodes[level - 1]);
      }
    const routeGain = this.gainOf("cost");
    markets.forEachLink(buyers.levels, (buyerLevel, sellerLevel, routeCost) =>
      linkLevel(buyerNodes[buyerLevel], sellerNodes[sellerLevel], routeGain(routeCost)),
    );
    buyers.levels.forEach(({ start, end }, level) => {
      if (price[buyerNodes[level]] === -Infinity) return;
      for (const row of buyers.rows.subarray(start, end)) link(buying[row], buyerNodes[level]);
    });
    this.add("market", Int32Array.from(from), Int32Array.from(to), { gain: (row) => gains[row] });
  }

  private add(kind: VariableKind, from: Int32Array, to: Int32Array, figures: Partial<LineGroup>): void {
    const isFixed = this.settlement.plan.balancing !== undefined && OF_GOODS.includes(kind);
    this.groups.push({
      kind,
      from,
      to,
      isFixed,
      amount: zero,
      least: zero,
      most: unlimited,
      gain: zero,
      ...figures,
    });
  }

  /** Offers in lots have no prices, and so come with their `count`. */
  private nodesAt(place: PricePlace, count?: number): Int32Array {
    const [prices] = pricesAt(this.settlement.proof, place);
    return rowNumbers(count ?? prices.length).map((row) => this.price.push(prices.at(row) ?? 0) - 1);
  }

  /** From a rate to a gain. The step divides every gain, so rounding only undoes the division's error. */
  private gainOf(kind: "debt" | "offer" | "cost"): (rate: number) => number {
    const { terms, proof } = this.settlement;
    const perRate = Number(gainsOf(terms)[kind]) / Number(proof.step);
    return (rate) => Math.round(perRate * rate);
  }
}
