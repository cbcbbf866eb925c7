import { ENTERPRISE_DETAIL_NAMES, EVERY_GOOD, NO_PRICE, ROUND_COST } from "../../../ledger/ledger";
import { type Field, FIELDS } from "../../fields";
import { detached } from "../../grid";
import { exclusionIn } from "../invoiceCells";
import { pairKey, type Profile } from "../ledgerBuilder";
import { PartyCell } from "../partyCell";
import { REQUIRED, type Row } from "../row";
import { present, type WhyNotTaken, type RowReader } from "./rowReader";

export function goodsReader(row: Row): RowReader {
  const { columns } = row.table.layout;
  const { builder } = row;
  const party = new PartyCell(row, columns.enterprise, columns.enterprise_id);

  function read(): WhyNotTaken {
    party.read();
    const name = row.requiredText(columns.good);
    const supply = row.money(columns.supply, 0);
    const demand = row.money(columns.demand, 0);
    const price = row.price(columns.price, NO_PRICE);
    const weight = row.rate(columns.weight);
    if (!row.stands()) return null;

    const enterprise = party.enter();
    const good = builder.goods.enter(name);
    if (isReplaced(row, `offer ${enterprise} ${good}`)) return "replaced";
    if (supply + demand === 0) return "zero";
    if (supply > 0) builder.supply.push({ enterprise, good, value: supply, price, weight });
    if (demand > 0) builder.demand.push({ enterprise, good, value: demand, price, weight });
    row.tally.total += supply + demand;
    return null;
  }

  const keys = present(columns.enterprise ?? columns.enterprise_id, columns.good);
  return { keys, amounts: present(columns.supply, columns.demand), parties: [party], read };
}

export function routesReader(row: Row): RowReader {
  const { columns } = row.table.layout;
  const { places, goods, routes } = row.builder;

  function read(): WhyNotTaken {
    const ends = [row.requiredText(columns.from), row.requiredText(columns.to)];
    const cost = row.rate(columns.cost, REQUIRED);
    // A dash could be a free route or none.
    if (!/\p{Nd}/u.test(row.text(columns.cost))) row.reject("badNumber", columns.cost);
    if (!row.stands()) return null;

    const [from, to] = ends.map((place) => places.enter(place));
    const good = row.text(columns.good) ? goods.enter(row.text(columns.good)) : EVERY_GOOD;
    const key = `${from} ${to} ${good}`;
    return isReplaced(row, `route ${key}`) ? "replaced" : enterOnce(routes, key, { from, to, good, cost });
  }

  return { keys: present(columns.from, columns.to), amounts: [], parties: [], read };
}

export function limitsReader(row: Row): RowReader {
  const { columns } = row.table.layout;
  const { limits, money } = row.builder;
  const debtorCell = new PartyCell(row, columns.debtor, columns.debtor_id);
  const creditorCell = new PartyCell(row, columns.creditor, columns.creditor_id);

  function read(): WhyNotTaken {
    debtorCell.read();
    creditorCell.read();
    const limit = row.money(columns.limit, Infinity);
    const cost = row.rate(columns.cost);
    if (!row.stands()) return null;

    const debtor = debtorCell.enter();
    const creditor = creditorCell.enter();
    if (debtor === creditor) return "self";
    if (isReplaced(row, `limit ${debtor} ${creditor}`)) return "replaced";
    if (limit < Infinity) money.hold(limit);
    return enterOnce(limits, pairKey(debtor, creditor), { debtor, creditor, limit, cost });
  }

  const keys = present(columns.debtor ?? columns.debtor_id, columns.creditor ?? columns.creditor_id);
  return { keys, amounts: present(columns.limit), parties: [debtorCell, creditorCell], read };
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

export function enterprisesReader(row: Row): RowReader {
  const { columns } = row.table.layout;
  const { profiles, details, places, money } = row.builder;
  const described = ENTERPRISE_DETAIL_NAMES.flatMap((name) =>
    present(columns[name]).map((column) => ({ name, column })),
  );
  const party = new PartyCell(row, columns.enterprise ?? columns.name, columns.enterprise_id);

  function read(): WhyNotTaken {
    party.read();
    const creditLimit = row.money(columns.credit_limit, 0);
    const debtLimit = row.money(columns.debt_limit, Infinity);
    const poolLimit = row.money(columns.pool_limit, Infinity);
    const ownFunds = row.money(columns.own_funds, 0);
    const loanCost = row.rate(columns.loan_cost, ROUND_COST);
    if (!row.stands()) {
      // A ban on lending holds in any currency.
      if (row.otherCurrency && poolLimit === 0 && isCarried(row)) enter(party.enter(), { poolLimit });
      return null;
    }

    const [name, place] = [row.text(columns.name), row.text(columns.location)];
    const profile: Profile = {
      ...(name && { name: detached(name) }),
      ...(place && { location: places.enter(place) }),
      ...(row.text(columns.credit_limit) && { creditLimit }),
      ...(debtLimit < Infinity && { debtLimit }),
      ...(poolLimit < Infinity && { poolLimit }),
      ...(row.text(columns.own_funds) && { ownFunds }),
      ...(loanCost !== ROUND_COST && { loanCost }),
    };
    money.hold(Math.max(creditLimit, ownFunds, profile.debtLimit ?? 0, profile.poolLimit ?? 0));
    return enter(party.enter(), profile);
  }

  /** A new row replaces what was carried only in the columns that its table has, even with a blank. */
  function enter(enterprise: number, written: Profile): WhyNotTaken {
    const replaced: Field[] = FIELDS.enterprises.filter(
      (field) => columns[field] !== undefined && isReplaced(row, `${field} ${enterprise}`),
    );
    const names = Object.keys(written) as (keyof Profile)[];
    const kept = names.filter((name) => !replaced.includes(PROFILE_FIELDS[name]));
    const addsDetail = describe(enterprise, replaced);
    const whyNot = enterOnce(
      profiles,
      enterprise,
      Object.fromEntries(kept.map((name) => [name, written[name]])),
    );
    if (whyNot !== "repeat") return whyNot;
    return addsDetail ? null : replaced.length > 0 ? "replaced" : whyNot;
  }

  /** An enterprise may have a row for each branch, so the first text is kept. Returns whether any was new. */
  function describe(enterprise: number, replaced: readonly Field[]): boolean {
    const known = details.get(enterprise);
    const added = described.flatMap(({ name, column }) => {
      const text = name === "excluded" ? exclusionIn(row.text(column)) : row.shownText(column);
      return text && !known?.[name] && !replaced.includes(name) ? [[name, detached(text)] as const] : [];
    });
    if (added.length > 0) details.set(enterprise, { ...known, ...Object.fromEntries(added) });
    return added.length > 0;
  }

  const keys = present(columns.enterprise ?? columns.name ?? columns.enterprise_id);
  const amounts = present(columns.credit_limit, columns.debt_limit, columns.pool_limit, columns.own_funds);
  return { keys, amounts, parties: [party], read };
}

function isCarried({ table }: Row): boolean {
  return table.answers.earlier === "carried";
}

/** For a carried row: whether a new one has spoken of its subject. A new row is noted as having done so. */
function isReplaced(row: Row, subject: string): boolean {
  const { stated } = row.builder;
  if (isCarried(row)) return stated?.has(subject) ?? false;
  stated?.add(subject);
  return false;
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
