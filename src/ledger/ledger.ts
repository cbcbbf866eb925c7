import type { Network } from "../flow/network";
import { columnsOf, type DeclaredColumn, type TableOf } from "./columns";
import { DEBT_COLUMNS, type Debts } from "./debts";
import type { ExchangeRate } from "./exchangeRate";
import { sumByKey } from "./grouping";
import { type Matches, MATCH_COLUMNS } from "./matches";
import { sumUnits, type Unit } from "./money";

/** What a set of files holds: the tables of a round, or one bare network from a DIMACS file. */
export type Input =
  | { readonly kind: "ledger"; readonly ledger: Ledger }
  | { readonly kind: "network"; readonly network: Network };

/**
 * Everything known about one round. Amounts are whole units of `10^-decimals`; weights and costs are whole
 * ten-thousandths (see money.ts). All debts together, all supply and all demand each come to at most `MAX_UNITS`.
 */
export interface Ledger extends Unit {
  readonly decimals: number;
  /** Prices are whole units of `10^-priceDecimals`. */
  readonly priceDecimals: number;
  readonly enterprises: Enterprises;
  readonly debts: Debts;
  readonly supply: Offers;
  readonly demand: Offers;
  /** Null when no routes table was given: every delivery is then free. */
  readonly routes: Routes | null;
  readonly limits: PairLimits;
  /** Null when no books were given. */
  readonly matches: Matches | null;
  /** A ledger of debts alone for each currency that the round does not clear. They are only carried forward. */
  readonly otherCurrencies: readonly Ledger[];
  /** Present where debts are cleared at exchange rates. The settlement currency is the first. */
  readonly debtCurrencies?: readonly DebtCurrency[];
  /** The last debt is a purchase that is only tried. It is never saved. */
  readonly endsWithPurchase?: boolean;
  /** Present where edits have changed these totals. Use `wholeRound`. It is never saved. */
  readonly whole?: Whole;
  readonly goods: readonly string[];
  /** By good: what it is counted in, such as "t". Absent where goods are offered in money. */
  readonly measures?: readonly string[];
  readonly locations: readonly string[];
}

/** Amounts in it are whole units of `10^-decimals`. */
export interface DebtCurrency extends ExchangeRate {
  readonly decimals: number;
}

/** The totals of a round before any what-if or withdrawal. Shares are of these, so that a loss cannot look like a gain. */
export interface Whole {
  readonly debt: number;
  readonly supply: number;
  readonly demand: number;
  /** The debt that a pool in percent is a share of. */
  readonly poolBase: number;
}

export function wholeRound({ whole, debts, supply, demand }: Ledger): Whole {
  if (whole) return whole;
  const debt = sumUnits(debts.amount);
  return { debt, poolBase: debt, supply: sumUnits(supply.value), demand: sumUnits(demand.value) };
}

/** How many debts there are without a trial purchase. */
export function realDebtCount({ debts, endsWithPurchase = false }: Ledger): number {
  return debts.count - Number(endsWithPurchase);
}

/** By enterprise: what it owes, less what it is owed. */
export function netDebtOf({ debts, enterprises: { count } }: Ledger): Float64Array {
  const owed = sumByKey(debts.creditor, debts.amount, count);
  return sumByKey(debts.debtor, debts.amount, count).map((owes, enterprise) => owes - owed[enterprise]);
}

/** Empty where the enterprise is a location of its own. */
export function locationOf({ enterprises, locations }: Ledger, enterprise: number): string {
  const location = locations[enterprises.location[enterprise]];
  return location === enterprises.key[enterprise] ? "" : location;
}

export const NO_PRICE = -1;
export const EVERY_GOOD = -1;
/** An enterprise without a loan cost of its own pays the round's. */
export const ROUND_COST = -1;

/** Optional texts about an enterprise. Each is read from the header of its name or of a synonym. */
export const ENTERPRISE_DETAILS = {
  /** Why it may not take part. */
  excluded: { type: "text", blank: "" },
  /** The Russian code of its tax registration. */
  kpp: { type: "text", blank: "" },
  address: { type: "text", blank: "" },
  signatory: { type: "text", blank: "" },
  /** What entitles the signatory to sign. */
  authority: { type: "text", blank: "" },
} as const;

export type EnterpriseDetail = keyof typeof ENTERPRISE_DETAILS;
export const ENTERPRISE_DETAIL_NAMES = Object.keys(ENTERPRISE_DETAILS) as EnterpriseDetail[];

/** The terms on which one enterprise borrows, beside its credit limit. */
export const CREDIT_TERMS = {
  /** The most that it may take from the pool. */
  poolLimit: { type: "money", blank: Infinity, special: Infinity },
  loanCost: { type: "rate", blank: ROUND_COST, special: ROUND_COST },
  /** Its own money, which it offers to pay debts with. */
  ownFunds: { type: "money", blank: 0 },
} as const;

export const ENTERPRISE_COLUMNS = {
  /** As the tables spell it, and as result files repeat it. Two may be alike when their tax ids differ. */
  key: { type: "name" },
  /** What screens and documents show: the `name` column, or else the key. */
  name: { type: "name" },
  /** Empty where unknown. */
  taxId: { type: "name" },
  location: { type: "location" },
  creditLimit: { type: "money" },
  debtLimit: { type: "money", special: Infinity },
  ...CREDIT_TERMS,
  ...ENTERPRISE_DETAILS,
  /** Its own books are among the files. */
  sentBooks: { type: "flag", blank: 0 },
  /** What it was called before merges, so that a what-if or a list still finds it. See mergedNames.ts. */
  mergedNames: { type: "text", blank: "" },
} as const;

/** One side of the goods table. No enterprise is on both sides for one good: it covers its own need first. */
export const OFFER_COLUMNS = {
  enterprise: { type: "enterprise" },
  good: { type: "good" },
  value: { type: "money" },
  /** A seller's price or the most that a buyer pays; `NO_PRICE` matches any. */
  price: { type: "price", special: NO_PRICE },
  weight: { type: "rate" },
  /** With `measures`, this is the limit, and `value` only says what it is worth at most. A seller then has a price. */
  quantity: { type: "quantity", blank: 0 },
  /** A delivery is a whole number of the lots of both its offers. */
  lot: { type: "quantity", blank: 0 },
} as const;

/** Goods travel from the seller's location to the buyer's. At most one row for each from, to and good. */
export const ROUTE_COLUMNS = {
  from: { type: "location" },
  to: { type: "location" },
  /** A named good overrides the `EVERY_GOOD` row. */
  good: { type: "good", special: EVERY_GOOD },
  /** For each unit of value. */
  cost: { type: "rate" },
  /** For each whole measure of a good, such as a tonne. */
  costPerUnit: { type: "price", blank: 0 },
} as const;

/** What one enterprise may owe another after redistribution. At most one row for each ordered pair. */
export const LIMIT_COLUMNS = {
  debtor: { type: "enterprise" },
  creditor: { type: "enterprise" },
  limit: { type: "money", special: Infinity },
  cost: { type: "rate" },
} as const;

/** A column of the user's own about enterprises, such as their district. It changes no plan. */
export interface Attribute {
  readonly header: string;
  /** By enterprise. Empty where it has none. */
  readonly values: readonly string[];
}

export type Enterprises = TableOf<typeof ENTERPRISE_COLUMNS> & { readonly attributes?: readonly Attribute[] };
export type Offers = TableOf<typeof OFFER_COLUMNS>;
export type Routes = TableOf<typeof ROUTE_COLUMNS>;
export type PairLimits = TableOf<typeof LIMIT_COLUMNS>;

export const LEDGER_TABLES = {
  debts: DEBT_COLUMNS,
  enterprises: ENTERPRISE_COLUMNS,
  supply: OFFER_COLUMNS,
  demand: OFFER_COLUMNS,
  routes: ROUTE_COLUMNS,
  limits: LIMIT_COLUMNS,
  matches: MATCH_COLUMNS,
} as const;

export type LedgerTableName = keyof typeof LEDGER_TABLES;

interface LedgerTable {
  readonly name: LedgerTableName;
  readonly count: number;
  readonly columns: readonly DeclaredColumn[];
}

/** The tables that a ledger has, for code that treats them alike. */
export function tablesOf(ledger: Ledger): LedgerTable[] {
  return (Object.keys(LEDGER_TABLES) as LedgerTableName[]).flatMap((name) => {
    const table = ledger[name];
    return table ? [{ name, count: table.count, columns: columnsOf(LEDGER_TABLES[name], table) }] : [];
  });
}
