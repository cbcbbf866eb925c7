import { buildTable, fromRows, type TableOf } from "../../ledger/columns";
import {
  CREDIT_TERMS,
  ENTERPRISE_DETAILS,
  LIMIT_COLUMNS,
  OFFER_COLUMNS,
  ROUTE_COLUMNS,
  type Enterprises,
  type Ledger,
  type Offers,
} from "../../ledger/ledger";
import type { Unit } from "../../ledger/money";
import type { Notice } from "../messages";
import type { Decimals } from "../rows/settings";
import { coverOwnNeeds } from "./ownNeeds";
import type { Register } from "./register";
import type { Offer } from "./sideTables";

/** What only the tables taken together can tell. */
interface RoundFacts extends Unit {
  readonly hasRoutes: boolean;
  readonly decimals: Decimals;
}

export function toLedger(register: Register, facts: RoundFacts, notices: Notice[]): Ledger {
  const { scale, currency, hasRoutes, decimals } = facts;
  const { sideTables } = register;
  coverOwnNeeds(register, notices);
  const { enterprises, locations } = placeEnterprises(register, notices);
  const offers = (all: readonly Offer[]): Offers =>
    fromRows(
      OFFER_COLUMNS,
      all.filter(({ value }) => value > 0),
    );
  return {
    scale,
    currency,
    decimals: decimals.money,
    priceDecimals: decimals.prices,
    enterprises,
    locations,
    goods: sideTables.goods.names,
    debts: register.debts,
    supply: offers(sideTables.supply),
    demand: offers(sideTables.demand),
    routes: hasRoutes ? fromRows(ROUTE_COLUMNS, [...sideTables.routes.values()]) : null,
    limits: fromRows(LIMIT_COLUMNS, [...sideTables.limits.values()]),
    matches: register.matches,
    otherCurrencies: [],
  };
}

function placeEnterprises(
  register: Register,
  notices: Notice[],
): { enterprises: Enterprises; locations: string[] } {
  const { parties, bookkeepers } = register;
  const { profiles, places } = register.sideTables;
  const count = parties.names.length;
  const name = profiles.size > 0 ? [...parties.names] : parties.names;
  const location = new Int32Array(count).fill(-1);
  const creditLimit = new Float64Array(count);
  const debtLimit = new Float64Array(count).fill(Infinity);
  for (const [enterprise, profile] of profiles) {
    name[enterprise] = profile.name ?? name[enterprise];
    location[enterprise] = profile.location ?? -1;
    creditLimit[enterprise] = profile.creditLimit ?? 0;
    debtLimit[enterprise] = profile.debtLimit ?? Infinity;
  }

  // An enterprise without a location is one itself, and other rows may name it as such.
  places.names.forEach((place, index) => {
    const enterprise = parties.find(place) ?? parties.findByTaxId(place);
    if (enterprise !== undefined && location[enterprise] < 0) location[enterprise] = index;
  });
  const inhabited = new Set(location);
  const deserted = places.names.filter((_, index) => !inhabited.has(index));
  if (deserted.length > 0)
    notices.push({ code: "unmatchedPlaces", count: deserted.length, value: deserted[0] });

  const locations = [...places.names];
  for (let i = 0; i < count; i++) if (location[i] < 0) location[i] = locations.push(parties.names[i]) - 1;
  const { names: key, taxIds: taxId } = parties;
  const sentBooks = bookkeepers.size > 0 ? Uint8Array.from(key, (_, i) => Number(bookkeepers.has(i))) : null;
  const optional = { ...detailColumns(register), ...creditTerms(register) };
  return {
    enterprises: { ...optional, key, name, taxId, location, creditLimit, debtLimit, sentBooks },
    locations,
  };
}

function detailColumns({ parties, sideTables: { details } }: Register): TableOf<typeof ENTERPRISE_DETAILS> {
  return buildTable(ENTERPRISE_DETAILS, parties.names.length, (name) =>
    [...details.values()].some((known) => known[name])
      ? parties.names.map((_, enterprise) => details.get(enterprise)?.[name] ?? "")
      : null,
  );
}

function creditTerms({ parties, sideTables: { profiles } }: Register): TableOf<typeof CREDIT_TERMS> {
  return buildTable(CREDIT_TERMS, parties.names.length, (name) =>
    [...profiles.values()].some((profile) => name in profile)
      ? Float64Array.from(parties.names, (_, row) => profiles.get(row)?.[name] ?? CREDIT_TERMS[name].blank)
      : null,
  );
}
