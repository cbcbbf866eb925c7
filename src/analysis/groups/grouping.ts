// The ways to sort all enterprises into groups: by each attribute, and by whom they trade with.
import { placesIn } from "../../ledger/grouping";
import { nameKey } from "../../ledger/identity";
import type { Attribute, Ledger } from "../../ledger/ledger";
import { inOrderOfIdentity } from "../../models/enterpriseOrder";
import { enterpriseSizes } from "../network/sizes";
import { louvain } from "./louvain";

/** The id of the grouping by trading community. Any other id is an attribute's header, and none of those is blank. */
export const BY_COMMUNITY = " ";

/**
 * Every enterprise is in one group. Groups are numbered by size, the largest first, and those with no value come last.
 * The numbers are the same under any plan or what-if, and with names hidden.
 */
export interface Grouping {
  readonly id: string;
  /** The value, which is empty for those that have none. A community has the name of its largest member. */
  readonly names: readonly string[];
  readonly groupOf: Int32Array;
}

/** More groups than this say little at a glance, so such an attribute is not the first to be shown. */
const MOST_FOR_DEFAULT = 100;
/** Fewer enterprises can be taken in without finding their communities. */
const LEAST_FOR_COMMUNITIES = 100;
const FEW_GROUPS = 20;
const NONE = -1;

/** Whether the data calls for groups. */
export function hasGroups(loaded: Ledger): boolean {
  const { count, attributes = [] } = loaded.enterprises;
  return (
    (count >= LEAST_FOR_COMMUNITIES && loaded.debts.count > 0) ||
    attributes.some((each) => makesFewGroups(loaded, each))
  );
}

/** `loaded` is always the ledger as it was read. */
export function groupingIds({ enterprises }: Ledger): string[] {
  return [...(enterprises.attributes ?? []).map(({ header }) => header), BY_COMMUNITY];
}

export function usefulGroupingIds(loaded: Ledger): string[] {
  const useful = (loaded.enterprises.attributes ?? []).filter((each) => fitnessOf(loaded, each) !== "none");
  return [...useful.map(({ header }) => header), BY_COMMUNITY];
}

/** Any other id, such as an empty one, gives the first attribute that makes a few groups, or else the communities. */
export function groupingOf(loaded: Ledger, id: string): Grouping {
  const attribute = attributeFor(loaded, id);
  return attribute ? groupingBy(loaded, attribute) : byCommunity(loaded);
}

/** The id of `groupingOf`, without the wait for communities. */
export function groupingIdOf(loaded: Ledger, id: string): string {
  return attributeFor(loaded, id)?.header ?? BY_COMMUNITY;
}

function attributeFor(loaded: Ledger, id: string): Attribute | undefined {
  const { attributes = [] } = loaded.enterprises;
  if (id === BY_COMMUNITY) return undefined;
  return (
    attributes.find(({ header }) => header === id) ?? attributes.find((each) => makesFewGroups(loaded, each))
  );
}

export function makesFewGroups(loaded: Ledger, attribute: Attribute): boolean {
  return fitnessOf(loaded, attribute) === "good";
}

/** How well an attribute groups the enterprises: too badly to be offered, or well enough to be shown first. */
type Fitness = "none" | "poor" | "good";

const fitnesses = new WeakMap<Attribute, Fitness>();
const groupings = new WeakMap<Attribute | Ledger, Grouping>();

function once<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

function fitnessOf({ enterprises: { count } }: Ledger, attribute: Attribute): Fitness {
  return once(fitnesses, attribute, () => {
    const filled = attribute.values.filter(Boolean);
    const texts = new Set(filled);
    // In some columns, such as that of telephone numbers, nearly every enterprise has a value of its own.
    if (texts.size > Math.max(FEW_GROUPS, 0.8 * filled.length)) return "none";
    const groups = new Set(Array.from(texts, valueKey)).size + Number(filled.length < count);
    return groups > 1 && groups <= MOST_FOR_DEFAULT && groups < count ? "good" : "poor";
  });
}

/** Values that differ only in case, spacing, the kind of quotes or the dots of "ё" are one. */
export function valueKey(text: string): string {
  return nameKey(text).replaceAll("ё", "е");
}

export function groupingBy(loaded: Ledger, attribute: Attribute): Grouping {
  return once(groupings, attribute, () => {
    const [byText, byKey] = [new Map([["", NONE]]), new Map<string, number>()];
    const labels = Int32Array.from(attribute.values, (text) => {
      const known = byText.get(text);
      if (known !== undefined) return known;
      const label = byKey.get(valueKey(text)) ?? byKey.size;
      byKey.set(valueKey(text), label);
      byText.set(text, label);
      return label;
    });
    return inOrderOfSize(loaded, attribute.header, labels, attribute.values);
  });
}

/** Roots of the amounts keep a few large debts from deciding everything. */
function byCommunity(loaded: Ledger): Grouping {
  return once(groupings, loaded, () => {
    const { debts, enterprises } = loaded;
    const place = placesIn(inOrderOfIdentity(enterprises));
    const [from, to] = [debts.debtor, debts.creditor].map((parties) => parties.map((party) => place[party]));
    const weight = debts.amount.map((units) => Math.ceil(Math.sqrt(units)));
    const found = louvain(enterprises.count, { from, to, weight });
    const members = new Int32Array(enterprises.count);
    for (const community of found) members[community]++;
    const labels = place.map((node) => (members[found[node]] > 1 ? found[node] : NONE));
    return inOrderOfSize(loaded, BY_COMMUNITY, labels, enterprises.name);
  });
}

/** Each group takes its name from its largest member. */
function inOrderOfSize(loaded: Ledger, id: string, labels: Int32Array, texts: readonly string[]): Grouping {
  const sizes = enterpriseSizes(loaded);
  const groups = new Map<number, { size: number; largest: number }>();
  // Neither the order of rows nor the alphabet of labels may settle a tie.
  for (const enterprise of inOrderOfIdentity(loaded.enterprises)) {
    const group = groups.get(labels[enterprise]) ?? { size: 0, largest: enterprise };
    groups.set(labels[enterprise], group);
    group.size += sizes[enterprise];
    if (sizes[enterprise] > sizes[group.largest]) group.largest = enterprise;
  }
  const ordered = [...groups].sort(
    ([a, one], [b, other]) => Number(a === NONE) - Number(b === NONE) || other.size - one.size,
  );
  const numbers = new Map(ordered.map(([label], group) => [label, group]));
  return {
    id,
    names: ordered.map(([label, { largest }]) => (label === NONE ? "" : texts[largest])),
    groupOf: labels.map((label) => numbers.get(label) ?? 0),
  };
}
