import type { Debts, Enterprises, Ledger, Offers } from "../../ledger/ledger";
import type { Notice } from "../messages";
import type { LedgerBuilder, Offer } from "../validate/ledgerBuilder";
import { coverOwnNeeds } from "./ownNeeds";
import { noticeRepeatedIds } from "./repeatedIds";

export interface Findings {
  readonly currency: string | null;
  readonly hasRoutes: boolean;
  readonly unconfirmed: Uint8Array | null;
}

export function assembleLedger(builder: LedgerBuilder, findings: Findings, notices: Notice[]): Ledger {
  coverOwnNeeds(builder, notices);
  const routes = [...builder.routes.values()];
  const limits = [...builder.limits.values()];
  const { enterprises, locations } = placeEnterprises(builder, notices);
  return {
    decimals: builder.money.decimals,
    priceDecimals: builder.prices.decimals,
    currency: findings.currency,
    enterprises,
    locations,
    goods: builder.goods.names,
    debts: debtColumns(builder, findings.unconfirmed, notices),
    supply: offerColumns(builder.supply),
    demand: offerColumns(builder.demand),
    routes: findings.hasRoutes
      ? {
          count: routes.length,
          from: indexes(routes, "from"),
          to: indexes(routes, "to"),
          good: indexes(routes, "good"),
          cost: values(routes, "cost"),
        }
      : null,
    limits: {
      count: limits.length,
      debtor: indexes(limits, "debtor"),
      creditor: indexes(limits, "creditor"),
      limit: values(limits, "limit"),
      cost: values(limits, "cost"),
    },
  };
}

function debtColumns({ debts }: LedgerBuilder, unconfirmed: Uint8Array | null, notices: Notice[]): Debts {
  const count = debts.amount.length;
  if (debts.id) noticeRepeatedIds(debts.id, notices);
  return {
    count,
    debtor: debts.debtor.take(),
    creditor: debts.creditor.take(),
    amount: debts.amount.take(),
    weight: debts.weight.take(count),
    minimum: debts.minimum.take(count),
    id: debts.id,
    unconfirmed,
    carried: [...debts.carried.values()],
  };
}

function placeEnterprises(
  builder: LedgerBuilder,
  notices: Notice[],
): { enterprises: Enterprises; locations: string[] } {
  const { parties, profiles, places } = builder;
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
  return {
    enterprises: { count, key: parties.names, name, taxId: parties.taxIds, location, creditLimit, debtLimit },
    locations,
  };
}

function offerColumns(all: readonly Offer[]): Offers {
  const offers = all.filter((offer) => offer.value > 0);
  return {
    count: offers.length,
    enterprise: indexes(offers, "enterprise"),
    good: indexes(offers, "good"),
    value: values(offers, "value"),
    price: values(offers, "price"),
    weight: values(offers, "weight"),
  };
}

function indexes<Key extends string>(rows: readonly Record<Key, number>[], key: Key): Int32Array {
  return new Int32Array(rows.map((row) => row[key]));
}

function values<Key extends string>(rows: readonly Record<Key, number>[], key: Key): Float64Array {
  return new Float64Array(rows.map((row) => row[key]));
}
