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
import { joinMergedNames } from "../../ledger/mergedNames";
import type { Notice } from "../messages";
import { matchesOf } from "./books";
import type { CountedDebts } from "./countDebts";
import { coverOwnNeeds } from "./ownNeeds";
import type { Register } from "./register";
import type { Offer } from "./sideTables";

export function toLedger(
  register: Register,
  { debts, claims }: CountedDebts,
  priceDecimals: number,
  notices: Notice[],
): Ledger {
  const { unit, decimals, tables, roster, sideTables } = register;
  const hasRoutes = tables.some(({ layout }) => layout.kind === "routes");
  coverOwnNeeds(register, notices);
  const { enterprises, locations } = placeEnterprises(register, notices);
  const { goods, measured } = sideTables;
  const measures = measured.measures(goods.names);
  // Quantities are valued later, by `withOffersValued`.
  const offers = (all: readonly Offer[]): Offers =>
    fromRows(
      OFFER_COLUMNS,
      all
        .filter(({ size }) => size > 0)
        .map(({ enterprise, good, price, weight, size, lot }) =>
          measures
            ? {
                enterprise,
                good,
                price,
                weight,
                value: 0,
                quantity: size,
                lot: lot ?? measured.usualLot(good),
              }
            : { enterprise, good, price, weight, value: size },
        ),
    );
  return {
    ...unit,
    decimals,
    priceDecimals,
    enterprises,
    locations,
    goods: goods.names,
    ...(measures && { measures }),
    debts,
    supply: offers(sideTables.supply),
    demand: offers(sideTables.demand),
    routes: hasRoutes ? fromRows(ROUTE_COLUMNS, sideTables.routes.values()) : null,
    limits: fromRows(LIMIT_COLUMNS, sideTables.limits.values()),
    matches: roster.bookkeepers.size > 0 ? matchesOf(claims.flatMap(({ matches }) => matches)) : null,
    otherCurrencies: [],
  };
}

function placeEnterprises(
  register: Register,
  notices: Notice[],
): { enterprises: Enterprises; locations: string[] } {
  const { roster } = register;
  const { bookkeepers } = roster;
  const { profiles, places } = register.sideTables;
  const count = roster.names.length;
  const name = profiles.size > 0 ? [...roster.names] : roster.names;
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
    const enterprise = roster.find(place);
    if (enterprise !== undefined && location[enterprise] < 0) location[enterprise] = index;
  });
  const inhabited = new Set(places.names.length > 0 ? location : []);
  const deserted = places.names.filter((_, index) => !inhabited.has(index));
  if (deserted.length > 0)
    notices.push({ code: "unmatchedPlaces", count: deserted.length, value: deserted[0] });

  const locations = [...places.names];
  for (let i = 0; i < count; i++) if (location[i] < 0) location[i] = locations.push(roster.names[i]) - 1;
  const { names: key, taxIds: taxId } = roster;
  const sentBooks = bookkeepers.size > 0 ? Uint8Array.from(key, (_, i) => Number(bookkeepers.has(i))) : null;
  const merged = roster.merged();
  const mergedNames = merged.size > 0 ? key.map((_, row) => joinMergedNames(merged.get(row) ?? [])) : null;
  const optional = { ...detailColumns(register), ...creditTerms(register) };
  const attributes = register.sideTables.attributes.list(count);
  const { replacedBy } = register.sideTables.attributes;
  if (replacedBy.length > 0)
    notices.push({ code: "attributesReplaced", count: replacedBy.length, value: replacedBy[0] });
  return {
    enterprises: {
      ...optional,
      key,
      name,
      taxId,
      location,
      creditLimit,
      debtLimit,
      sentBooks,
      mergedNames,
      ...(attributes.length > 0 && { attributes }),
    },
    locations,
  };
}

function detailColumns({ roster, sideTables: { details } }: Register): TableOf<typeof ENTERPRISE_DETAILS> {
  return buildTable(ENTERPRISE_DETAILS, roster.names.length, (name) =>
    [...details.values()].some((known) => known[name])
      ? roster.names.map((_, enterprise) => details.get(enterprise)?.[name] ?? "")
      : null,
  );
}

function creditTerms({ roster, sideTables: { profiles } }: Register): TableOf<typeof CREDIT_TERMS> {
  return buildTable(CREDIT_TERMS, roster.names.length, (name) =>
    profiles.values().some((profile) => name in profile)
      ? Float64Array.from(roster.names, (_, row) => profiles.get(row)?.[name] ?? CREDIT_TERMS[name].blank)
      : null,
  );
}
