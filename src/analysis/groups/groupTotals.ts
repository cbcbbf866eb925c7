import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { EnterpriseFigures } from "../enterpriseFigures";
import { named, type Named } from "../overview";
import { sortByKey } from "../sorting";
import type { Shown } from "./groupFilter";
import type { Grouping } from "./grouping";

const SUMMED = ["owesBefore", "owesAfter", "owedBefore", "owedAfter", "borrowed", "sold", "bought"] as const;
const LARGEST_NAMED = 3;

/** The sums over some enterprises. Their debts to each other count both as owing and as owed. */
export type GroupFigures = Readonly<Record<(typeof SUMMED)[number] | "members", number>>;

/** One group, or several that are taken together. */
export interface GroupRow extends GroupFigures {
  readonly groups: readonly number[];
  /** One of the grouping's `names`. Null for several groups. */
  readonly name: string | null;
  /** Empty for several groups. */
  readonly largest: readonly Named[];
}

/** What a plan does to each group, counting the members that are shown. */
export class GroupTotals {
  /** By group, and then one more for the enterprises that are not shown. */
  private readonly sums: Record<keyof GroupFigures, Float64Array>;
  private readonly largest = new Map<number, Named[]>();

  constructor(
    ledger: Ledger,
    figures: EnterpriseFigures,
    private readonly grouping: Grouping,
    isShown: Shown["enterprise"],
  ) {
    const { length } = grouping.names;
    const groupOf = grouping.groupOf.map((group, enterprise) => (isShown(enterprise) ? group : length));
    const sum = (column: Float64Array): Float64Array => sumByKey(groupOf, column, length + 1);
    const columns = { ...figures, members: new Float64Array(groupOf.length).fill(1) };
    this.sums = byFigure((name) => sum(columns[name]));

    const { owesBefore, owedBefore, sold, bought } = figures;
    const sizes = owesBefore.map((owes, row) => -(owes + owedBefore[row] + sold[row] + bought[row]));
    for (const enterprise of sortByKey(sizes)) {
      const found = this.largest.get(groupOf[enterprise]) ?? [];
      if (found.length < LARGEST_NAMED)
        this.largest.set(groupOf[enterprise], [...found, named(ledger, enterprise)]);
    }
  }

  /** The groups that have a member to show, in their own order. */
  get present(): number[] {
    return [...this.grouping.names.keys()].filter((group) => this.sums.members[group] > 0);
  }

  /** Of the enterprises that are not shown. */
  get hidden(): GroupFigures {
    return this.figuresOf([this.grouping.names.length]);
  }

  /** Of all enterprises, shown or not. */
  get total(): GroupFigures {
    return this.figuresOf([...this.sums.members.keys()]);
  }

  row(groups: readonly number[]): GroupRow {
    const isOne = groups.length === 1;
    return {
      ...this.figuresOf(groups),
      groups,
      name: isOne ? this.grouping.names[groups[0]] : null,
      largest: (isOne && this.largest.get(groups[0])) || [],
    };
  }

  private figuresOf(groups: readonly number[]): GroupFigures {
    return byFigure((name) => groups.reduce((sum, group) => sum + this.sums[name][group], 0));
  }
}

function byFigure<Value>(of: (name: keyof GroupFigures) => Value): Record<keyof GroupFigures, Value> {
  const entries = ([...SUMMED, "members"] as const).map((name) => [name, of(name)]);
  return Object.fromEntries(entries) as Record<keyof GroupFigures, Value>;
}

/** Of what they owed. Redistribution can make it negative. */
export function shareCleared({ owesBefore, owesAfter }: GroupFigures): number {
  return (owesBefore - owesAfter) / (owesBefore || 1);
}
