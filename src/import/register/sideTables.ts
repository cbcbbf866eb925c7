import type { RowOf } from "../../ledger/columns";
import { pairKey } from "../../ledger/grouping";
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
import { StatedOnce } from "./statedOnce";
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
  readonly routes = new StatedOnce<string, RowOf<typeof ROUTE_COLUMNS>>();
  readonly limits = new StatedOnce<number, RowOf<typeof LIMIT_COLUMNS>>();
  readonly profiles = new StatedOnce<number, Omit<Profile, "location"> & { location?: number }>();
  readonly details = new Map<number, ProfileEntry["details"]>();
  readonly attributes = new Attributes();
  /** What the new tables speak of. Null in a round that has no carried rows for them to replace. */
  private readonly stated: Set<string> | null;

  constructor(
    tables: readonly InputTable[],
    mergedGoods: readonly NamePair[],
    readonly repeated: RepeatedOffers,
  ) {
    this.goods = new NameList(mergedGoods);
    this.stated = tables.some(({ answers }) => answers.earlier === "carried") ? new Set() : null;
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
    const whyNot = this.routes.enter(key, { from, to, good, cost, costPerUnit }, table, entry.good);
    if (!whyNot) this.measured.addRoute(table, pairKey(from, to), good, entry);
    return whyNot;
  }

  private addLimit(
    table: InputTable,
    [debtor, creditor]: number[],
    { limit, cost }: LimitEntry,
  ): WhyNotTaken {
    if (this.isReplaced(table, `limit ${debtor} ${creditor}`)) return "replaced";
    return this.limits.enter(pairKey(debtor, creditor), { debtor, creditor, limit, cost }, table, "");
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
    const whyNot = this.profiles.enter(
      enterprise,
      Object.fromEntries(kept),
      table,
      isOfMerged ? "merged" : "",
    );
    if (whyNot && whyNot !== "repeat") return whyNot;
    // An enterprise may have a row for each branch, so the first text is kept.
    const known = this.details.get(enterprise) ?? {};
    const added = Object.entries(details).filter(([name]) => !(name in known) && !replaced.includes(name));
    if (added.length > 0) this.details.set(enterprise, { ...known, ...Object.fromEntries(added) });
    const addsAttributes = this.attributes.add(table, enterprise, attributes, isOfMerged);
    if (!whyNot) return null;
    return added.length > 0 || addsAttributes ? null : replaced.length > 0 ? "replaced" : whyNot;
  }

  /** For a carried row: whether a new one has spoken of its subject. A new row is noted as having done so. */
  private isReplaced({ answers }: InputTable, subject: string): boolean {
    if (!this.stated) return false;
    if (answers.earlier === "carried") return this.stated.has(subject);
    this.stated.add(subject);
    return false;
  }
}
