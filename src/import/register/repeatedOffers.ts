// An offer that two tables state may be two offers, or one in a table and in its corrected copy.
import { addTo } from "../../ledger/grouping";
import { formatUnits, sumUnits } from "../../ledger/money";
import type { Doubt } from "../doubts";
import type { OfferEntry } from "../entries/entries";
import type { CurrencyEntries, TableEntries } from "../entries/joinEntries";
import type { Roster } from "../parties/roster";
import type { OfferSide } from "../values/offerSides";
import { NameList, type NamePair } from "./nameList";

const SIDES: readonly OfferSide[] = ["supply", "demand"];

/** One side of a row. */
interface Stated {
  readonly table: TableEntries;
  readonly entry: OfferEntry;
  readonly side: OfferSide;
  readonly good: number;
  /** Its enterprise, good and side. */
  readonly subject: string;
}

export interface RepeatedOffers {
  /** The sides of rows that give way to another table. */
  readonly replaced: Readonly<Record<OfferSide, Set<OfferEntry>>>;
  readonly doubts: readonly Doubt[];
}

/** Holds each new table of goods against those before it. Carried rows give way unasked, in `SideTables`. */
export function repeatedOffers(
  { tables, decimals }: CurrencyEntries,
  roster: Roster,
  mergedGoods: readonly NamePair[],
): RepeatedOffers {
  const replaced = { supply: new Set<OfferEntry>(), demand: new Set<OfferEntry>() };
  const doubts: Doubt[] = [];
  const fresh = tables.filter(
    ({ layout, answers }) => layout.kind === "goods" && answers.earlier !== "carried",
  );
  if (fresh.length < 2) return { replaced, doubts };

  const goods = new NameList(mergedGoods);
  const bySubject = new Map<string, Stated[]>();
  const stands = ({ entry, side }: Stated): boolean => entry[side] > 0 && !replaced[side].has(entry);
  const setAside = ({ entries }: TableEntries): void => {
    for (const entry of entries.offers) for (const side of SIDES) replaced[side].add(entry);
  };
  const stated = fresh.map((table) => statedIn(table, roster, goods));
  const worthOf = valuer(stated.flat());
  fresh.forEach((table, i) => {
    const earlierOf = ({ subject }: Stated): Stated[] => bySubject.get(subject)?.filter(stands) ?? [];
    const repeats = new Map(
      stated[i].filter((each) => earlierOf(each).length > 0).map((each) => [each.subject, each]),
    );
    const earlier = [...repeats.values()].flatMap(earlierOf);
    const others = [...new Set(earlier.map((each) => each.table))];
    const answer = table.answers.repeatedOffers;
    if (answer === "later") others.forEach(setAside);
    else if (answer === "earlier" && others.length > 0) setAside(table);
    else if (answer === "update") for (const { entry, side } of earlier) replaced[side].add(entry);
    else if (!answer && others.length > 0) {
      const [{ entry }] = repeats.values();
      doubts.push({
        code: "repeatedOffers",
        table: table.source.name,
        others: others.map(({ source }) => source.name),
        count: repeats.size,
        line: entry.line,
        enterprise: roster.names[roster.at(table.firstParty + entry.party)],
        good: entry.good,
        amount: formatUnits(sumUnits(Float64Array.from(earlier, worthOf)), decimals),
      });
    }
    for (const each of stated[i]) addTo(bySubject, each.subject, each);
  });
  return { replaced, doubts };
}

/** A row of zero withdraws an offer, on each side that its table can state. */
function statedIn(table: TableEntries, roster: Roster, goods: NameList): Stated[] {
  const { columns } = table.layout;
  return table.entries.offers.flatMap((entry) => {
    const enterprise = roster.at(table.firstParty + entry.party);
    if (enterprise < 0) return [];
    const good = goods.enter(entry.good);
    return SIDES.filter((side) =>
      entry.supply + entry.demand > 0 ? entry[side] > 0 : (columns[side] ?? columns.quantity) !== undefined,
    ).map((side) => ({ table, entry, side, good, subject: `${enterprise} ${good} ${side}` }));
  });
}

/** The part of a row's worth that is on one side. */
export function worthOfSide(entry: OfferEntry, side: OfferSide): number {
  return entry[side] > 0 ? Math.round(entry.worth * (entry[side] / (entry.supply + entry.demand))) : 0;
}

/** A buyer that takes any price may pay the highest. */
function valuer(all: readonly Stated[]): (stated: Stated) => number {
  const highest = new Map<number, number>();
  for (const { entry, good } of all)
    if (entry.supply > 0)
      highest.set(good, Math.max(highest.get(good) ?? 0, entry.worth / (entry.supply + entry.demand)));
  return ({ entry, side, good }) =>
    worthOfSide(entry, side) || Math.round(entry[side] * (highest.get(good) ?? 0));
}
