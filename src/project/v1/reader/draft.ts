// What one pass over the tables gathers, and the ledger that it makes.
import {
  ARRAY_TYPES,
  buildTable,
  fromRows,
  type Schema,
  type TableOf,
  type TextColumn,
} from "../../../ledger/columns";
import { DEBT_COLUMNS } from "../../../ledger/debts";
import {
  ENTERPRISE_COLUMNS,
  LIMIT_COLUMNS,
  OFFER_COLUMNS,
  ROUTE_COLUMNS,
  type Ledger,
} from "../../../ledger/ledger";
import { MATCH_COLUMNS } from "../../../ledger/matches";
import { MAX_UNITS, RATE_ONE, type Unit } from "../../../ledger/money";
import type { PackedText } from "../../../ledger/packedText";
import type { Answers } from "./answers";
import { MAX_DECIMALS, nameKey } from "./cells";
import { Parties, type IdsByName } from "./parties";

/** The decimals that a pass reads amounts with, and what the pass learns about the decimals that they need. */
export class Precision {
  /** The largest figure or sum that has to be held, in units. */
  private largest = 0;

  constructor(
    readonly decimals = 2,
    /** The most decimals that any amount is written with. */
    public used = 0,
    /** More than this has been tried, and did not fit. */
    private readonly ceiling = MAX_DECIMALS,
  ) {}

  hold(units: number): void {
    if (units > this.largest) this.largest = units;
  }

  /** The precision to read with next: the most that the files use and the sums allow. Null if they allow none. */
  revised(): Precision | null {
    const ceiling = this.largest > MAX_UNITS ? this.decimals - 1 : this.ceiling;
    const choices = this.used === 0 ? [2, 0] : [6, 5, 4, 3, 2].filter((d) => d <= Math.max(this.used, 2));
    // Sums at another precision are estimates; a choice near the limit is tried, and the next pass tells.
    const decimals = choices.find(
      (d) => d <= ceiling && this.largest * 10 ** (d - this.decimals) <= MAX_UNITS * 1.0001,
    );
    return decimals === undefined ? null : new Precision(decimals, this.used, ceiling);
  }
}

/** Numbers goods or locations as they appear, ignoring case and spacing. */
class Labels {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  enter(text: string): number {
    const known = this.numbers.get(nameKey(text));
    if (known !== undefined) return known;
    this.numbers.set(nameKey(text), this.names.length);
    return this.names.push(text) - 1;
  }
}

/** Where a debt was read: its table's place among all that the files hold, and its line. */
interface Origin {
  readonly table: number;
  readonly line: number;
}

/** What the books of each side say that one enterprise owes another. 0 where they say nothing. */
interface Claim {
  readonly debtor: number;
  readonly creditor: number;
  readonly origin: Origin;
  byDebtor: number;
  byCreditor: number;
}

/** A debt that both sides report counts at the lower figure. */
function countedOf({ byDebtor, byCreditor }: Claim): number {
  return Math.min(byDebtor, byCreditor) || byDebtor + byCreditor;
}

interface Offer {
  readonly enterprise: number;
  readonly good: number;
  value: number;
  readonly price: number;
  readonly weight: number;
}

/** What the tables of enterprises say about one. */
export type Profile = Partial<{ name: string; location: number; creditLimit: number; debtLimit: number }>;

/** What a pass takes for granted about all the tables together. */
export interface Assumptions {
  readonly money: Precision;
  readonly prices: Precision;
  /** Of the currencies that are not cleared. Null leaves their debts out. */
  readonly otherMoney: Precision | null;
  readonly idsByName?: IdsByName;
}

const DEBT_NUMBERS = [
  "debtor",
  "creditor",
  "amount",
  "weight",
  "minimum",
  "sourceTable",
  "sourceLine",
] as const;

export class Draft {
  readonly parties: Parties;
  readonly goods = new Labels();
  readonly places = new Labels();
  ids: PackedText | null = null;
  readonly carried = new Map<string, { header: string; values: PackedText }>();
  readonly bookkeepers = new Set<number>();
  readonly supply: Offer[] = [];
  readonly demand: Offer[] = [];
  routes: Map<string, Record<"from" | "to" | "good" | "cost", number>> | null = null;
  readonly limits = new Map<string, Record<"debtor" | "creditor" | "limit" | "cost", number>>();
  readonly profiles = new Map<number, Profile>();
  /** In all the tables so far. */
  lines = 0;

  private readonly debts = Object.fromEntries(DEBT_NUMBERS.map((name) => [name, [] as number[]]));
  private readonly claims = new Map<string, Claim>();
  private readonly others = new Map<string, Draft>();

  constructor(
    readonly answers: Answers,
    readonly assumed: Assumptions,
  ) {
    this.parties = new Parties(answers.merges, assumed.idsByName);
  }

  /** Gathers the debts in a currency that the round does not clear. They are only carried forward. */
  inCurrency(currency: string, money: Precision): Draft {
    const draft =
      this.others.get(currency) ?? new Draft({ ...this.answers, currency }, { ...this.assumed, money });
    this.others.set(currency, draft);
    return draft;
  }

  /** Returns the debt's row. */
  addDebt(
    debtor: number,
    creditor: number,
    amount: number,
    { table, line }: Origin,
    weight = RATE_ONE,
    minimum = 0,
  ): number {
    const { debts } = this;
    debts.debtor.push(debtor);
    debts.creditor.push(creditor);
    debts.weight.push(weight);
    debts.minimum.push(minimum);
    debts.sourceTable.push(table);
    debts.sourceLine.push(line);
    return debts.amount.push(amount) - 1;
  }

  /** `owed` is what the other side owes the owner of the books, and negative the other way round. */
  addClaim(owner: number, other: number, owed: number, origin: Origin): void {
    const [debtor, creditor] = owed > 0 ? [other, owner] : [owner, other];
    const key = `${debtor} ${creditor}`;
    const claim = this.claims.get(key) ?? { debtor, creditor, origin, byDebtor: 0, byCreditor: 0 };
    this.claims.set(key, claim);
    claim[owed > 0 ? "byCreditor" : "byDebtor"] += Math.abs(owed);
  }

  /** Tells the precision of the sums that must fit. */
  holdTotals(): void {
    const { money } = this.assumed;
    const claims = [...this.claims.values()];
    for (const { byDebtor, byCreditor } of claims) money.hold(Math.max(byDebtor, byCreditor));
    const offers = [this.supply, this.demand].map((side) => side.map(({ value }) => value));
    for (const amounts of [this.debts.amount.concat(claims.map(countedOf)), ...offers])
      money.hold(amounts.reduce((sum, amount) => sum + amount, 0));
    for (const other of this.others.values()) other.holdTotals();
  }

  /** It uses the draft up. */
  toLedger({ scale, currency }: Unit): Ledger {
    this.coverOwnNeeds();
    const [supply, demand] = [this.supply, this.demand].map((side) =>
      fromRows(
        OFFER_COLUMNS,
        side.filter(({ value }) => value > 0),
      ),
    );
    return {
      scale,
      currency,
      decimals: this.assumed.money.decimals,
      priceDecimals: this.assumed.prices.decimals,
      ...this.placeEnterprises(),
      goods: this.goods.names,
      debts: this.allDebts(),
      supply,
      demand,
      routes: this.routes && fromRows(ROUTE_COLUMNS, [...this.routes.values()]),
      limits: fromRows(LIMIT_COLUMNS, [...this.limits.values()]),
      matches: this.bookkeepers.size > 0 ? this.matches() : null,
      otherCurrencies: [...this.others]
        .map(([code, other]) => other.toLedger({ scale, currency: code }))
        .filter(({ debts }) => debts.count > 0),
    };
  }

  /** An enterprise that both offers and wants a good covers its own need first, row by row in file order. */
  private coverOwnNeeds(): void {
    const keyOf = ({ enterprise, good }: Offer): string => `${enterprise} ${good}`;
    const needs = new Map<string, Offer[]>();
    for (const need of [...this.demand].reverse())
      if (!needs.get(keyOf(need))?.push(need)) needs.set(keyOf(need), [need]);
    for (const offer of this.supply) {
      const open = needs.get(keyOf(offer)) ?? [];
      for (let need = open.at(-1); need && offer.value > 0; need = open.at(-1)) {
        const value = Math.min(offer.value, need.value);
        offer.value -= value;
        need.value -= value;
        if (need.value === 0) open.pop();
      }
    }
  }

  private placeEnterprises(): Pick<Ledger, "enterprises" | "locations"> {
    const { parties, profiles, places, bookkeepers } = this;
    const key = parties.names;
    const location = key.map((_, i) => profiles.get(i)?.location ?? -1);
    // An enterprise without a location is one itself, and other rows may name it as such.
    places.names.forEach((place, index) => {
      const enterprise = parties.find(place) ?? parties.byTaxId.get(place);
      if (enterprise !== undefined && location[enterprise] < 0) location[enterprise] = index;
    });
    const locations = [...places.names];
    const enterprises = tableOf(ENTERPRISE_COLUMNS, key.length, {
      key,
      name: key.map((name, i) => profiles.get(i)?.name ?? name),
      taxId: parties.taxIds,
      location: location.map((place, i) => (place < 0 ? locations.push(key[i]) - 1 : place)),
      creditLimit: key.map((_, i) => profiles.get(i)?.creditLimit ?? 0),
      debtLimit: key.map((_, i) => profiles.get(i)?.debtLimit ?? Infinity),
      sentBooks: key.map((_, i) => Number(bookkeepers.has(i))),
    });
    return { enterprises, locations };
  }

  /** The debts of the enterprises' own books come last, one for each pair. */
  private allDebts(): Ledger["debts"] {
    const [confirmed, unconfirmed] = [0, 0].map((none) => this.debts.amount.map(() => none));
    for (const claim of this.claims.values()) {
      this.addDebt(claim.debtor, claim.creditor, countedOf(claim), claim.origin);
      const agreed = Math.min(claim.byDebtor, claim.byCreditor);
      confirmed.push(agreed);
      unconfirmed.push(Number(agreed === 0));
    }
    const columns = { ...this.debts, id: this.ids, confirmed, unconfirmed };
    return { ...tableOf(DEBT_COLUMNS, confirmed.length, columns), carried: [...this.carried.values()] };
  }

  /** The differences come first. */
  private matches(): Ledger["matches"] {
    const agrees = (claim: Claim): number => Number(claim.byDebtor === claim.byCreditor);
    const claims = [...this.claims.values()].sort((a, b) => agrees(a) - agrees(b));
    return tableOf(MATCH_COLUMNS, claims.length, {
      debtor: claims.map(({ debtor }) => debtor),
      creditor: claims.map(({ creditor }) => creditor),
      byCreditor: claims.map(({ byCreditor }) => byCreditor),
      byDebtor: claims.map(({ byDebtor }) => byDebtor),
      counted: claims.map(countedOf),
    });
  }
}

/** An optional column is null where it is all blank, and so is any that format 1 did not have. */
function tableOf<Columns extends Schema>(
  schema: Columns,
  count: number,
  columns: { [Name in keyof Columns]?: number[] | TextColumn | null },
): TableOf<Columns> {
  return buildTable(schema, count, (name, { type, blank }) => {
    const values = columns[name] ?? null;
    if (!values || type === "text" || type === "name") return values as TextColumn | null;
    const numbers = values as number[];
    return blank !== undefined && numbers.every((value) => value === blank)
      ? null
      : new ARRAY_TYPES[type](numbers);
  });
}
