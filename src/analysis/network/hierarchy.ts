// The tree that a user opens: groups, their largest members, and the others, down to every single enterprise.
import { gather, groupRows, placesIn, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { type Grouping, groupingBy } from "../groups/grouping";
import { sortByKey } from "../sorting";

/** A round of up to this many starts with its enterprises. */
const MOST_UNGROUPED = 30;
/** A longer list shows only its largest. */
const MOST_LISTED = { enterprises: 18, groups: 20 };
const LARGEST = 12;
const MOST_BANDS = 12;
/** An attribute with more values, such as a headcount, makes no useful groups. */
const MOST_VALUES = 100;

type Listed = keyof typeof MOST_LISTED;

/** What a part is called. It becomes text only when it is shown. */
export type Label =
  | { readonly kind: "all" | "rest" | "bank" }
  | { readonly kind: "enterprise"; readonly name: string }
  | { readonly kind: "group"; readonly by: string; readonly name: string }
  | { readonly kind: "others"; readonly of: Listed; readonly count: number }
  /** Places by size, counted from 1. */
  | { readonly kind: "band"; readonly of: Listed; readonly first: number; readonly last: number }
  | { readonly kind: "restOf"; readonly whole: Label };

export interface Part {
  readonly label: Label;
  readonly members: Int32Array;
  /** The parts that share its members out. An enterprise has none. */
  readonly open?: () => Part[];
}

/** Enterprises or groups, the largest first. */
interface Ranking {
  readonly of: Listed;
  readonly count: number;
  readonly at: (place: number) => Part;
  readonly members: (start: number, end: number) => Int32Array;
  /** A better way than by size to divide many small members, if there is one. */
  readonly regroup?: (members: Int32Array) => Part[] | undefined;
}

export class Hierarchy {
  constructor(
    private readonly loaded: Ledger,
    private readonly sizes: Float64Array,
  ) {}

  /** `members` are the largest first. A small round never asks for its `grouping`. */
  root(members: Int32Array, grouping: () => Grouping): Required<Part> {
    const open = (): Part[] => {
      if (members.length <= MOST_UNGROUPED) return Array.from(members, (member) => this.enterprise(member));
      const groups = this.groups(members, grouping(), true);
      return listed(groups.count > 1 ? groups : this.enterprises(members, true));
    };
    return { label: { kind: "all" }, members, open };
  }

  enterprise(enterprise: number): Part {
    const name = this.loaded.enterprises.name[enterprise];
    return { label: { kind: "enterprise", name }, members: Int32Array.of(enterprise) };
  }

  private enterprises(members: Int32Array, mayRegroup: boolean): Ranking {
    return {
      of: "enterprises",
      count: members.length,
      at: (place) => this.enterprise(members[place]),
      members: (start, end) => members.subarray(start, end),
      regroup: mayRegroup ? (others) => this.byAnotherAttribute(others) : undefined,
    };
  }

  private groups(members: Int32Array, { id, names, groupOf }: Grouping, mayRegroup: boolean): Ranking {
    const own = gather(groupOf, members);
    // One is added, so that a group of enterprises with no debts still comes before an absent one.
    const weights = gather(this.sizes, members).map((size) => -1 - size);
    const order = sortByKey(sumByKey(own, weights, names.length));
    const { first, rows } = groupRows(gather(placesIn(order), own), names.length);
    const sorted = gather(members, rows);
    const between = (start: number, end: number): Int32Array => sorted.subarray(first[start], first[end]);
    return {
      of: "groups",
      count: first.indexOf(members.length),
      members: between,
      at: (place) => ({
        label: { kind: "group", by: id, name: names[order[place]] },
        members: between(place, place + 1),
        open: () => listed(this.enterprises(between(place, place + 1), mayRegroup)),
      }),
    };
  }

  /** Done once on the way down, or a table with many columns would make the way long. */
  private byAnotherAttribute(members: Int32Array): Part[] | undefined {
    for (const attribute of this.loaded.enterprises.attributes ?? []) {
      const grouping = groupingBy(this.loaded, attribute);
      if (grouping.names.length > MOST_VALUES) continue;
      const groups = this.groups(members, grouping, false);
      if (groups.count > 1 && groups.count <= members.length / 2) return listed(groups);
    }
    return undefined;
  }
}

/** All of a short list. Of a long one, the largest and one part for the others. */
function listed(ranking: Ranking, start = 0, end = ranking.count): Part[] {
  const { of, at, members } = ranking;
  const isShort = end - start <= MOST_LISTED[of];
  const largest = Array.from({ length: isShort ? end - start : LARGEST }, (_, i) => at(start + i));
  if (isShort) return largest;
  const next = start + LARGEST;
  const others = members(next, end);
  const open = (): Part[] =>
    (end - next > LARGEST + MOST_LISTED[of] ? ranking.regroup?.(others) : undefined) ??
    divided(ranking, next, end);
  return [...largest, { label: { kind: "others", of, count: end - next }, members: others, open }];
}

/** Bands by size make the number of steps grow only with the logarithm of a list's length. */
function divided(ranking: Ranking, start: number, end: number): Part[] {
  const { of, members } = ranking;
  if (end - start <= LARGEST + MOST_LISTED[of]) return listed(ranking, start, end);
  const width = Math.max(MOST_LISTED[of], Math.ceil((end - start) / MOST_BANDS));
  return Array.from({ length: Math.ceil((end - start) / width) }, (_, band) => {
    const from = start + band * width;
    const to = Math.min(from + width, end);
    if (to - from === 1) return ranking.at(from);
    return {
      label: { kind: "band", of, first: from + 1, last: to },
      members: members(from, to),
      open: () => divided(ranking, from, to),
    };
  });
}
