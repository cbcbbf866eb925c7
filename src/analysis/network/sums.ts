// Adds up debts, and all that a plan does, by the cells of a partition.
import { sumByKey } from "../../ledger/grouping";
import type { PlannedLedger } from "../amending/issuedPlan";
import type { EnterpriseFigures } from "../enterpriseFigures";
import { type DrawnKind, goodDelivered, isDrawn, type LinkGroup } from "../links";
import type { Partition } from "./partition";

const FIGURES = [
  "owesBefore",
  "owedBefore",
  "owesAfter",
  "owedAfter",
  "borrowed",
  "sold",
  "bought",
  "cash",
] as const;

/** Of all a node's members, with their debts to each other. */
export type Figures = Readonly<Record<(typeof FIGURES)[number] | "count", number>>;

/** All the links of one kind from one node to another. Those inside a node run from it to itself. */
export interface Edge {
  readonly kind: DrawnKind;
  readonly from: number;
  readonly to: number;
  /** Only a debt has an amount before the plan. */
  readonly before: number;
  readonly moved: number;
  /** Of a delivery. */
  readonly goods: readonly string[];
}

function figuresFrom(figure: (name: keyof Figures) => number): Figures {
  return Object.fromEntries([...FIGURES, "count" as const].map((name) => [name, figure(name)])) as Figures;
}

export function totalOf(parts: readonly Figures[]): Figures {
  return figuresFrom((name) => parts.reduce((sum, part) => sum + part[name], 0));
}

/** What a node owes and is owed, before the plan. Without debts, the goods that it barters. */
export function sizeOf({ owesBefore, owedBefore, sold, bought }: Figures): number {
  return owesBefore + owedBefore || sold + bought;
}

export function figuresByCell({ cells, cellOf }: Partition, figures: EnterpriseFigures): Figures[] {
  const columns = { ...figures, count: new Float64Array(cellOf.length).fill(1) };
  const sums = new Map(
    [...FIGURES, "count" as const].map((name) => [name, sumByKey(cellOf, columns[name], cells.length)]),
  );
  return cells.map((_, cell) => figuresFrom((name) => sums.get(name)?.[cell] ?? 0));
}

export function edgesBetween(
  { cells, cellOf }: Partition,
  { ledger, plan }: PlannedLedger,
  links: readonly LinkGroup[],
): Edge[] {
  // The bank comes after the enterprises, and has a cell of its own.
  const ids = [...cells.map(({ id }) => id), cellOf.length];
  const placeOf = new Int32Array(cellOf.length + 1).fill(cells.length);
  placeOf.set(cellOf);
  return links.flatMap(({ kind, from, to, moved }) => {
    if (!isDrawn(kind)) return [];
    const pairs = new Int32Array(from.length);
    for (let row = 0; row < pairs.length; row++)
      pairs[row] = placeOf[from[row]] * ids.length + placeOf[to[row]];
    const sums = sumByKey(pairs, moved, ids.length ** 2);
    const before = kind === "debt" ? sumByKey(pairs, ledger.debts.amount, sums.length) : sums.map(() => 0);
    const goods = new Map<number, Set<string>>();
    if (kind === "delivery")
      pairs.forEach((pair, row) =>
        goods.set(pair, (goods.get(pair) ?? new Set<string>()).add(goodDelivered(ledger, plan, row))),
      );
    return [...sums.keys()]
      .filter((pair) => before[pair] > 0 || sums[pair] > 0)
      .map((pair) => ({
        kind,
        from: ids[Math.floor(pair / ids.length)],
        to: ids[pair % ids.length],
        before: before[pair],
        moved: sums[pair],
        goods: [...(goods.get(pair) ?? [])],
      }));
  });
}
