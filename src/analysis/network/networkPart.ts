import { locationOf, type Ledger } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import type { Plan } from "../../models/plan";
import { party, type CycleParty } from "../cycles/cycleStory";
import { bankNode, goodDelivered, isDrawn, planLinks, type DrawnKind, type LinkGroup } from "../links";
import { countPositive, highest } from "../sorting";
import { enterpriseSizes, mainEnterprises, transactionsWith } from "./chooseNodes";

const MOST_ENTERPRISES = 200;
const MOST_TRADERS = 60;
const MOST_NEIGHBOURS = 24;
const MOST_EDGES = 700;

/** The main enterprises, the main ones in barter, one enterprise with its partners, or a given few such as a cycle's. */
export type Focus =
  | { readonly kind: "main" | "barter" }
  | { readonly kind: "around"; readonly enterprise: number }
  | { readonly kind: "among"; readonly nodes: readonly number[] };

export interface PartNode extends CycleParty {
  /** Over the whole ledger, before the plan. */
  readonly owes: number;
  readonly owed: number;
  readonly size: number;
  readonly location: string;
  /** The cash that it keeps. A chain ends here, so no edge stands for it. */
  readonly cash: number;
}

/** All the links of one kind from one node to another, added up. */
export interface PartEdge {
  readonly kind: DrawnKind;
  readonly from: number;
  readonly to: number;
  readonly before: number;
  readonly moved: number;
  /** Of a delivery. */
  readonly goods: readonly string[];
}

/** As much of the network as one picture can hold. */
export interface NetworkPart {
  readonly nodes: readonly PartNode[];
  readonly edges: readonly PartEdge[];
  /** How many edges between these nodes were left out as the smallest. */
  readonly edgesLeftOut: number;
  /** The enterprises drawn, and those that the focus would include without a limit. */
  readonly shown: number;
  readonly outOf: number;
  /** Of all debt: the share that these enterprises owe or are owed, and the share that is drawn. */
  readonly touchedShare: number;
  readonly drawnShare: number;
}

export class NetworkParts {
  private readonly links: readonly LinkGroup[];
  /** Like `links`, with debts at their full amounts. */
  private readonly transactions: readonly LinkGroup[];
  private readonly sizes: Float64Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly plan: Plan,
    /** With all the real debts, for what each enterprise owes and is owed. */
    private readonly whole = ledger,
  ) {
    this.links = planLinks(ledger, plan);
    this.transactions = [{ ...this.links[0], moved: ledger.debts.amount }, ...this.links.slice(1)];
    this.sizes = enterpriseSizes(ledger);
  }

  of(focus: Focus): NetworkPart {
    const { ledger, plan, sizes } = this;
    const bank = bankNode(ledger);
    const { chosen, outOf } = this.choose(focus);
    const inside = new Uint8Array(bank + 1);
    for (const node of [...chosen, bank]) inside[node] = 1;

    const all = this.edgesWithin(inside).filter(({ kind, to }) =>
      focus.kind === "barter"
        ? kind === "delivery"
        : focus.kind !== "around" || kind !== "loan" || to === focus.enterprise,
    );
    const edges = largestEdges(all, focus);
    const { owes, owed, touched } = debtsOf(this.whole, inside);
    const banked =
      edges.some(({ from }) => from === bank) || (focus.kind === "among" && focus.nodes.includes(bank));
    const total = sumUnits(this.whole.debts.amount) || 1;
    return {
      nodes: [...chosen, ...(banked ? [bank] : [])].map((node) => ({
        ...party(ledger, node),
        owes: owes[node],
        owed: owed[node],
        size: sizes.at(node) ?? 0,
        location: node === bank ? "" : locationOf(ledger, node),
        cash: (plan.kind === "settlement" && plan.loans.cash.at(node)) || 0,
      })),
      edges,
      edgesLeftOut: all.length - edges.length,
      shown: chosen.length,
      outOf,
      touchedShare: touched / total,
      drawnShare: Math.min(1, edges.reduce((sum, { before }) => sum + before, 0) / total),
    };
  }

  private choose(focus: Focus): { chosen: number[]; outOf: number } {
    const { sizes, transactions, ledger } = this;
    if (focus.kind === "around") {
      const partners = transactionsWith([focus.enterprise], sizes.length, transactions);
      return {
        chosen: [focus.enterprise, ...highest(partners, MOST_NEIGHBOURS)],
        outOf: 1 + countPositive(partners),
      };
    }
    if (focus.kind === "among") {
      const chosen = focus.nodes.filter((node) => node !== bankNode(ledger));
      return { chosen, outOf: chosen.length };
    }
    if (focus.kind === "barter") {
      const deliveries = transactions.filter(({ kind }) => kind === "delivery");
      const traded = new Float64Array(sizes.length);
      for (const { from, to, moved } of deliveries)
        moved.forEach((value, row) => [from[row], to[row]].forEach((trader) => (traded[trader] += value)));
      return { chosen: mainEnterprises(traded, deliveries, MOST_TRADERS), outOf: countPositive(traded) };
    }
    // Debts alone decide where there are any, so that the picture stays the same from one plan to the next.
    const ties = ledger.debts.count > 0 ? transactions.slice(0, 1) : transactions;
    return { chosen: mainEnterprises(sizes, ties, MOST_ENTERPRISES), outOf: countPositive(sizes) };
  }

  private edgesWithin(inside: Uint8Array): PartEdge[] {
    return this.links.flatMap(({ kind, from, to, moved }) => {
      if (!isDrawn(kind)) return [];
      const pairs = new Map<number, { -readonly [Key in keyof PartEdge]: PartEdge[Key] }>();
      for (let row = 0; row < moved.length; row++) {
        if (!inside[from[row]] || !inside[to[row]] || (kind !== "debt" && moved[row] === 0)) continue;
        const pair = from[row] * inside.length + to[row];
        const edge = pairs.get(pair) ?? {
          kind,
          from: from[row],
          to: to[row],
          before: 0,
          moved: 0,
          goods: [],
        };
        if (kind === "delivery")
          edge.goods = [...new Set([...edge.goods, goodDelivered(this.ledger, this.plan, row)])];
        if (kind === "debt") edge.before += this.ledger.debts.amount[row];
        edge.moved += moved[row];
        pairs.set(pair, edge);
      }
      return [...pairs.values()];
    });
  }
}

/** The edges that the focus is about come before any others, however small. */
function largestEdges(edges: PartEdge[], focus: Focus): PartEdge[] {
  const next = new Map(
    focus.kind === "among" ? focus.nodes.map((node, i, all) => [all.at(i - 1), node]) : [],
  );
  const central = ({ from, to }: PartEdge): number =>
    Number(focus.kind === "around" ? [from, to].includes(focus.enterprise) : next.get(from) === to);
  const size = ({ before, moved }: PartEdge): number => before || moved;
  return [...edges].sort((a, b) => central(b) - central(a) || size(b) - size(a)).slice(0, MOST_EDGES);
}

function debtsOf(
  { debts }: Ledger,
  inside: Uint8Array,
): { owes: Float64Array; owed: Float64Array; touched: number } {
  const owes = new Float64Array(inside.length);
  const owed = new Float64Array(inside.length);
  let touched = 0;
  for (let debt = 0; debt < debts.count; debt++) {
    if (!inside[debts.debtor[debt]] && !inside[debts.creditor[debt]]) continue;
    owes[debts.debtor[debt]] += debts.amount[debt];
    owed[debts.creditor[debt]] += debts.amount[debt];
    touched += debts.amount[debt];
  }
  return { owes, owed, touched };
}
