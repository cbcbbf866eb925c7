import type { RowOf } from "../../ledger/columns";
import { pairKey } from "../../ledger/grouping";
import { nameKey } from "../../ledger/identity";
import { EVERY_GOOD, LIMIT_COLUMNS, ROUTE_COLUMNS } from "../../ledger/ledger";
import type { LimitEntry, OfferEntry, Profile, ProfileEntry, RouteEntry, SideRow } from "../entries/entries";
import type { TableEntries } from "../entries/joinEntries";
import { type Field, FIELDS } from "../fields";
import type { InputTable } from "../layout/inputTable";
import type { WhyNotTaken } from "../rows/row";
import { Attributes } from "./attributes";
import { MeasuredGoods } from "./measuredGoods";
import { NameList, type NamePair } from "./nameList";
import { type RepeatedOffers, worthOfSide } from "./repeatedOffers";
import { TableParties } from "./verdicts";

export interface Offer {
  readonly enterprise: number;
  readonly good: number;
  /** Its value, or its quantity in a round that has measures. */
  size: number;
  /** Null where its row gives none. */
  readonly lot: number | null;
  readonly price: number;
  readonly weight: number;
}

interface Origin {
  readonly table: InputTable;
  /** It differs between two rows that only a merge has given one subject. */
  readonly name: string;
}

const PROFILE_FIELDS: Record<keyof Profile, Field> = {
  name: "name",
  location: "location",
  creditLimit: "credit_limit",
  debtLimit: "debt_limit",
  poolLimit: "pool_limit",
  loanCost: "loan_cost",
  ownFunds: "own_funds",
};

/** What the tables of goods, routes, limits and enterprises say together. New tables come before carried ones. */
export class SideTables {
  readonly goods: NameList;
  readonly measured = new MeasuredGoods();
  readonly places = new NameList();
  readonly supply: Offer[] = [];
  readonly demand: Offer[] = [];
  readonly routes = new Map<string, RowOf<typeof ROUTE_COLUMNS>>();
  readonly limits = new Map<number, RowOf<typeof LIMIT_COLUMNS>>();
  readonly profiles = new Map<number, Omit<Profile, "location"> & { location?: number }>();
  readonly details = new Map<number, ProfileEntry["details"]>();
  readonly attributes = new Attributes();
  /** What the new tables speak of. */
  private readonly stated = new Set<string>();
  /** The first row about each subject. */
  private readonly origins = new Map<string, Origin>();

  constructor(
    mergedGoods: readonly NamePair[],
    readonly repeated: RepeatedOffers,
  ) {
    this.goods = new NameList(mergedGoods);
  }

  add(table: TableEntries, parties: TableParties): void {
    const { offers, routes, limits, profiles } = table.entries;
    const judge = ({ line, text }: SideRow, whyNot: WhyNotTaken): void => {
      if (whyNot) parties.overrule(line, whyNot, text);
    };
    for (const written of offers) {
      const offer = this.leftOf(written);
      const enterprise = offer && parties.one(offer.party, offer.line);
      const whyNot = !offer
        ? "replaced"
        : enterprise === null
          ? "sharedName"
          : this.addOffer(table, enterprise, offer);
      table.tally.total -= written.worth - (offer && !whyNot ? offer.worth : 0);
      judge(written, whyNot);
    }
    for (const route of routes) judge(route, this.addRoute(table, route));
    for (const entry of limits) {
      const pair = parties.pair(entry.debtor, entry.creditor, entry.line, 0);
      if (pair) judge(entry, this.addLimit(table, pair, entry));
    }
    // An enterprise keeps its own address and district, whatever has been merged into it.
    const merged = new Set(profiles.filter(({ party }) => parties.isMergedAway(party)));
    for (const entry of [...profiles.filter((each) => !merged.has(each)), ...merged]) {
      const enterprise = parties.one(entry.party, entry.line);
      const whyNot =
        enterprise === null ? null : this.addProfile(table, enterprise, entry, merged.has(entry));
      if (!entry.isAside) judge(entry, whyNot);
    }
  }

  /** What no other table has replaced. A row may both offer and want. */
  private leftOf(entry: OfferEntry): OfferEntry | null {
    const { supply, demand } = this.repeated.replaced;
    if (!supply.has(entry) && !demand.has(entry)) return entry;
    const side = supply.has(entry) ? "demand" : "supply";
    if (entry[side] === 0 || this.repeated.replaced[side].has(entry)) return null;
    return { ...entry, supply: 0, demand: 0, [side]: entry[side], worth: worthOfSide(entry, side) };
  }

  private addOffer(table: InputTable, enterprise: number, entry: OfferEntry): WhyNotTaken {
    const { supply, demand, price, weight } = entry;
    const good = this.goods.enter(entry.good);
    if (this.isReplaced(table, `offer ${enterprise} ${good}`)) return "replaced";
    if (supply + demand === 0) return "zero";
    this.goods.countSpelling(good, entry.good, supply > 0);
    this.measured.addOffer(table, good, entry);
    const lot = entry.measured?.lot ?? null;
    if (supply > 0) this.supply.push({ enterprise, good, size: supply, lot, price, weight });
    if (demand > 0) this.demand.push({ enterprise, good, size: demand, lot, price, weight });
    return null;
  }

  private addRoute(table: InputTable, entry: RouteEntry): WhyNotTaken {
    const [from, to] = [this.places.enter(entry.from), this.places.enter(entry.to)];
    const good = entry.good ? this.goods.enter(entry.good) : EVERY_GOOD;
    const key = `${from} ${to} ${good}`;
    if (this.isReplaced(table, `route ${key}`)) return "replaced";
    const { cost, costPerUnit } = entry;
    const entered = enterOnce(this.routes, key, { from, to, good, cost, costPerUnit });
    const whyNot = this.explained(entered, `route ${key}`, { table, name: nameKey(entry.good) });
    if (!whyNot) this.measured.addRoute(table, `${from} ${to}`, good, entry);
    return whyNot;
  }

  private addLimit(
    table: InputTable,
    [debtor, creditor]: number[],
    { limit, cost }: LimitEntry,
  ): WhyNotTaken {
    if (this.isReplaced(table, `limit ${debtor} ${creditor}`)) return "replaced";
    const entered = enterOnce(this.limits, pairKey(debtor, creditor), { debtor, creditor, limit, cost });
    return this.explained(entered, `limit ${debtor} ${creditor}`, { table, name: "" });
  }

  /** A new row replaces what was carried only in the columns that its table has, even with a blank. */
  private addProfile(
    table: InputTable,
    enterprise: number,
    { profile, details, attributes }: ProfileEntry,
    isOfMerged: boolean,
  ): WhyNotTaken {
    const replaced: string[] = FIELDS.enterprises.filter(
      (field) =>
        table.layout.columns[field] !== undefined && this.isReplaced(table, `${field} ${enterprise}`),
    );
    const written = {
      ...profile,
      ...(profile.location && { location: this.places.enter(profile.location) }),
    };
    const kept = Object.entries(written).filter(
      ([name]) => !replaced.includes(PROFILE_FIELDS[name as keyof Profile]),
    );
    const entered = enterOnce(this.profiles, enterprise, Object.fromEntries(kept));
    const whyNot = this.explained(entered, `profile ${enterprise}`, {
      table,
      name: isOfMerged ? "merged" : "",
    });
    if (entered === "contradiction") return whyNot;
    // An enterprise may have a row for each branch, so the first text is kept.
    const known = this.details.get(enterprise) ?? {};
    const added = Object.entries(details).filter(([name]) => !(name in known) && !replaced.includes(name));
    if (added.length > 0) this.details.set(enterprise, { ...known, ...Object.fromEntries(added) });
    const addsAttributes = this.attributes.add(table, enterprise, attributes, isOfMerged);
    if (whyNot !== "repeat") return whyNot;
    return added.length > 0 || addsAttributes ? null : replaced.length > 0 ? "replaced" : whyNot;
  }

  /** Gives a contradiction its likely cause: a merge, or a corrected table beside the old one. */
  private explained(whyNot: WhyNotTaken, subject: string, origin: Origin): WhyNotTaken {
    const first = this.origins.get(subject) ?? origin;
    this.origins.set(subject, first);
    if (whyNot !== "contradiction") return whyNot;
    if (first.name !== origin.name) return "contradictsMerged";
    return first.table === origin.table ? whyNot : "contradictsTable";
  }

  /** For a carried row: whether a new one has spoken of its subject. A new row is noted as having done so. */
  private isReplaced({ answers }: InputTable, subject: string): boolean {
    if (answers.earlier === "carried") return this.stated.has(subject);
    this.stated.add(subject);
    return false;
  }
}

/** A second row about the same thing may add to the first or repeat it. It may not say otherwise. */
function enterOnce<Key, Entry extends object>(entries: Map<Key, Entry>, key: Key, entry: Entry): WhyNotTaken {
  const earlier = entries.get(key);
  if (earlier) {
    const fields = Object.keys(entry) as (keyof Entry)[];
    if (fields.some((field) => field in earlier && earlier[field] !== entry[field])) return "contradiction";
    if (fields.every((field) => field in earlier)) return "repeat";
  }
  entries.set(key, earlier ? { ...earlier, ...entry } : entry);
  return null;
}
