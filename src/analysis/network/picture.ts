// A picture of the whole round: its nodes share out all the enterprises, and its edges add up all the debt.
import { gather, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { inOrderOfIdentity } from "../../models/enterpriseOrder";
import type { PlannedLedger } from "../amending/issuedPlan";
import type { EnterpriseFigures } from "../enterpriseFigures";
import { type GroupFilter, shownUnder } from "../groups/groupFilter";
import { groupingOf } from "../groups/grouping";
import { bankNode, type LinkGroup, planLinks } from "../links";
import { highest, sortByKey } from "../sorting";
import { enterpriseSizes, transactionsWith } from "./sizes";
import { Hierarchy, type Label } from "./hierarchy";
import { freeCorner, layOut, onRing, type Places, type Point, type Tie } from "./layout";
import { type Cell, openedAt, type Partition, type Path, singledOut } from "./partition";
import { type Edge, edgesBetween, type Figures, figuresByCell, totalOf } from "./sums";

const MOST_PARTNERS = 14;
/** More colours cannot be told apart. */
const MOST_COLOURS = 8;

/** Groups with one of them open, an enterprise with its main partners, or a few enterprises such as a cycle's. */
export type Focus =
  | { readonly kind: "groups"; readonly by: string; readonly filter: GroupFilter | null; readonly path: Path }
  | { readonly kind: "around"; readonly enterprise: number }
  | { readonly kind: "among"; readonly nodes: readonly number[] };

export interface PictureNode extends Cell, Figures {
  /** In the unit square. */
  readonly place: Point;
}

export interface Picture {
  readonly focus: Focus;
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly Edge[];
  /** The parts that are open, from the outermost. */
  readonly trail: readonly Label[];
}

/** What the nodes of a picture are made of, by another grouping. */
export interface Composition {
  readonly by: string;
  /** The largest groups of the round, so that each keeps its colour from one picture to the next. */
  readonly names: readonly string[];
  readonly nodes: ReadonlyMap<number, MakeUp>;
}

interface MakeUp {
  /** Of the node's size, in each of the named groups. The other groups hold what is left. */
  readonly shares: readonly number[];
  /** The name of an enterprise's group, however small. */
  readonly own: string | null;
}

export class Pictures {
  /** Like the plan's links, with debts at their full amounts. */
  private readonly transactions: readonly LinkGroup[];
  private readonly links: readonly LinkGroup[];
  private readonly sizes: Float64Array;
  private readonly largestFirst: Int32Array;
  private readonly hierarchy: Hierarchy;

  /** `whole` and `figures` cover all the round's debts. Groups are those of the ledger as it was `loaded`. */
  constructor(
    private readonly loaded: Ledger,
    private readonly whole: PlannedLedger,
    private readonly figures: EnterpriseFigures,
  ) {
    this.links = planLinks(whole.ledger, whole.plan);
    this.transactions = [{ ...this.links[0], moved: whole.ledger.debts.amount }, ...this.links.slice(1)];
    // A what-if takes offers away, and must not change who is the largest.
    this.sizes = enterpriseSizes({ ...loaded, debts: whole.ledger.debts });
    const order = inOrderOfIdentity(loaded.enterprises);
    this.largestFirst = gather(order, sortByKey(gather(this.sizes, order).map((size) => -1 - size)));
    this.hierarchy = new Hierarchy(loaded, this.sizes);
  }

  partition(focus: Focus): Partition {
    const { loaded, hierarchy, sizes } = this;
    if (focus.kind === "groups") {
      const members = this.largestFirst.filter(shownUnder(loaded, focus.filter).enterprise);
      const root = hierarchy.root(members, () => groupingOf(loaded, focus.by));
      return openedAt(root, focus.path, sizes.length);
    }
    const chosen =
      focus.kind === "among"
        ? focus.nodes.filter((node) => node !== bankNode(loaded))
        : [
            focus.enterprise,
            ...highest(transactionsWith(focus.enterprise, sizes.length, this.transactions), MOST_PARTNERS),
          ];
    return singledOut(
      chosen.map((enterprise) => hierarchy.enterprise(enterprise)),
      sizes.length,
    );
  }

  of(focus: Focus): Picture {
    const partition = this.partition(focus);
    const edges = edgesBetween(partition, this.whole, this.links);
    const figures = figuresByCell(partition, this.figures);
    const nodes = partition.cells.map((cell, place) => ({ ...cell, ...figures[place] }));
    const places = placesOf(focus, partition, edges);
    const bank = bankNode(this.loaded);
    if (places.has(bank) || edges.some(({ from }) => from === bank))
      nodes.push({ id: bank, label: { kind: "bank" }, isInner: false, path: null, ...totalOf([]) });
    const { trail } = partition;
    return {
      focus: focus.kind === "groups" ? { ...focus, path: focus.path.slice(0, trail.length) } : focus,
      // The bank comes last, and takes a corner, so it comes and goes without moving anyone.
      nodes: nodes.map((node) => {
        const place = places.get(node.id) ?? freeCorner(places);
        places.set(node.id, place);
        return { ...node, place };
      }),
      edges,
      trail,
    };
  }

  composition(focus: Focus, by: string): Composition {
    const { cells, cellOf } = this.partition(focus);
    const { id, names, groupOf } = groupingOf(this.loaded, by);
    const weights = this.sizes.map((size) => size || 1);
    const totals = sumByKey(cellOf, weights, cells.length);
    const parts = cells.map(() => names.slice(0, MOST_COLOURS).map(() => 0));
    groupOf.forEach((group, enterprise) => {
      if (group < MOST_COLOURS) parts[cellOf[enterprise]][group] += weights[enterprise];
    });
    const makeUpOf = ({ id }: Cell, cell: number): MakeUp => ({
      shares: parts[cell].map((part) => part / totals[cell]),
      own: id < 0 ? null : names[groupOf[id]],
    });
    return {
      by: id,
      names: names.slice(0, MOST_COLOURS),
      nodes: new Map(cells.map((cell, place) => [cell.id, makeUpOf(cell, place)])),
    };
  }
}

function placesOf(focus: Focus, { cells, trail }: Partition, edges: readonly Edge[]): Places {
  if (focus.kind === "among") return onRing([...new Set(focus.nodes)]);
  // Debts alone decide where there are any, so that the picture stays still from one plan to the next.
  const kind = edges.some((edge) => edge.kind === "debt") ? "debt" : "delivery";
  const ties = edges
    .filter((edge) => edge.kind === kind)
    .map(({ from, to, before, moved }) => ({ from, to, amount: before || moved }));
  const [inner, outer] = [true, false].map((isInner) =>
    cells.filter((cell) => cell.isInner === isInner).map(({ id }) => id),
  );
  if (focus.kind === "around") return aroundCentre(inner, ties);
  // What a filter hides stands among the others. Only an open group has sides.
  return trail.length > 0 ? layOut(inner, outer, ties) : layOut([...inner, ...outer], [], ties);
}

/** Those who owe the first enterprise on its left, and those whom it owes on its right. */
function aroundCentre([centre, ...partners]: readonly number[], ties: readonly Tie[]): Places {
  const owes = (debtor: number, creditor: number): number =>
    ties.find(({ from, to }) => from === debtor && to === creditor)?.amount ?? 0;
  const debtors = partners.filter((partner) => owes(partner, centre) > owes(centre, partner));
  const creditors = partners.filter((partner) => !debtors.includes(partner));
  const places = onRing([...debtors, ...creditors], (debtors.length - 1) / 2);
  // So few make no ring around the centre.
  if (partners.length <= 2)
    [debtors, creditors].forEach((side, x) =>
      side.forEach((partner, i) => places.set(partner, { x, y: (i + 1) / (side.length + 1) })),
    );
  return places.set(centre, { x: 0.5, y: 0.5 });
}
