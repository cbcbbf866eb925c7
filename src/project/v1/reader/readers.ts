// How a row of each kind of table goes into the draft.
import { EVERY_GOOD, NO_PRICE } from "../../../ledger/ledger";
import { PackedText } from "../../../ledger/packedText";
import { filledWidth, nameKey } from "./cells";
import type { Profile } from "./draft";
import { headerKey, type TableKind } from "./headers";
import { labelColumn, rowsAreCreditors } from "./layout";
import { partyOf } from "./parties";
import { REQUIRED, type Column, type Row } from "./row";
import { isTotalsLabel } from "./totals";

/** Null when the row is taken, or when it does not stand and itself knows why. */
type WhyNotTaken = "setAside" | "rejected" | null;

export interface RowReader {
  /** The columns that say whom a row is about. There is at least one. */
  readonly keys: readonly number[];
  /** The columns that a totals row would sum. */
  readonly amounts: readonly number[];
  read(): WhyNotTaken;
}

export const READERS: Record<TableKind, (row: Row) => RowReader> = {
  debts: debtsReader,
  matrix: matrixReader,
  ledger: booksReader,
  goods: goodsReader,
  enterprises: enterprisesReader,
  routes: routesReader,
  limits: limitsReader,
};

function debtsReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;
  const texts = carriedColumns(row);
  if (columns.id !== undefined) texts.push({ column: columns.id, values: (draft.ids ??= new PackedText()) });

  function read(): WhyNotTaken {
    const enterDebtor = row.party(columns.debtor, columns.debtor_id);
    const enterCreditor = row.party(columns.creditor, columns.creditor_id);
    const signed = row.signedMoney(columns.amount, REQUIRED);
    const minimum =
      signed < 0 ? Math.abs(row.signedMoney(columns.minimum, 0)) : row.money(columns.minimum, 0);
    const weight = row.rate(columns.weight);
    const amount = Math.abs(signed);
    row.rejectIf(minimum > amount);
    if (!row.stands()) return null;

    const [from, to] = [enterDebtor(), enterCreditor()];
    if (from === to || !takesAmount(row, signed)) return "setAside";
    const [debtor, creditor] = signed < 0 ? [to, from] : [from, to];
    const debt = draft.addDebt(debtor, creditor, amount, row.origin, weight, minimum);
    for (const { column, values } of texts) values.set(debt, row.text(column));
    return null;
  }

  const keys = present(columns.debtor ?? columns.debtor_id, columns.creditor ?? columns.creditor_id);
  return { keys, amounts: present(columns.amount), read };
}

/** Those that hold no field, but for two that result files add. Namesakes in different tables become one column. */
function carriedColumns({
  table: { headers, columns },
  draft,
}: Row): { column: number; values: PackedText }[] {
  const seen = new Map<string, number>();
  return headers.flatMap((header, column) => {
    const name = headerKey(header);
    if (!header || Object.values(columns).includes(column) || name === "set off" || name === "remainder")
      return [];
    const namesakes = seen.get(name) ?? 0;
    seen.set(name, namesakes + 1);
    const carried = draft.carried.get(`${namesakes} ${name}`) ?? { header, values: new PackedText() };
    draft.carried.set(`${namesakes} ${name}`, carried);
    return { column, values: carried.values };
  });
}

/** A table in which each row owes each column. */
function matrixReader(row: Row): RowReader {
  const { draft, table } = row;
  const { headers } = table;
  const { parties } = draft;
  const labels = labelColumn(table.grid.head.filter(({ line }) => line > table.headerLine));
  const turned = rowsAreCreditors(headers[labels] ?? "");
  // An enterprise named Total may stand anywhere but last, where the sums do.
  const last = headers.length - 1;
  const amounts = [...headers.keys()].filter((i) => i > labels && !(i === last && isTotalsLabel(headers[i])));
  const others = amounts
    .map((column) => partyOf(headers[column], ""))
    .map((party) => (parties.isSound(party) ? parties.enter(party) : -1));

  function read(): WhyNotTaken {
    const label = row.text(labels);
    if (filledWidth(row.cells) === labels + 1 && parties.find(label) === undefined && !/\d$/.test(label))
      return "setAside";
    const enterOwn = row.party(labels);
    const isCrossedOut = (column: number): boolean =>
      /^[xх×*]$/i.test(row.text(column)) && nameKey(headers[column]) === nameKey(label);
    const values = amounts.map((column) => (isCrossedOut(column) ? 0 : row.signedMoney(column, 0)));
    row.rejectIf(values.some((value, i) => value !== 0 && others[i] < 0));
    if (!row.stands()) return null;

    if (amounts.at(-1) !== last) row.peek(last);
    const own = enterOwn();
    values.forEach((value, i) => {
      if (others[i] === own || !takesAmount(row, value)) return;
      const [debtor, creditor] = value < 0 === turned ? [own, others[i]] : [others[i], own];
      draft.addDebt(debtor, creditor, Math.abs(value), row.origin);
    });
    return null;
  }

  return { keys: [labels], amounts, read };
}

/** One enterprise's own books: what each counterparty owes it, and what it owes each. */
function booksReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;
  const hasOwnerColumn = (columns.enterprise ?? columns.enterprise_id) !== undefined;
  const ownerName = table.answers.owner?.trim() ?? "";
  if (!hasOwnerColumn && !ownerName) throw new Error("Books with no owner");
  const namedOwner = hasOwnerColumn ? -1 : draft.parties.enter(partyOf(ownerName, ""));
  if (!hasOwnerColumn) draft.bookkeepers.add(namedOwner);

  function read(): WhyNotTaken {
    const enterOwner = hasOwnerColumn ? row.party(columns.enterprise, columns.enterprise_id) : null;
    const enterOther = row.party(columns.counterparty, columns.counterparty_id);
    const receivable = row.signedMoney(columns.receivable, 0);
    const payable = row.signedMoney(columns.payable, 0);
    // A name with nothing beside it may be a signature under the table.
    if (row.text(columns.receivable) + row.text(columns.payable) === "" && !hasOwnerColumn) return "setAside";
    if (!row.stands()) return null;

    const [owner, other] = [enterOwner?.() ?? namedOwner, enterOther()];
    draft.bookkeepers.add(owner);
    if ((receivable === 0 && payable === 0) || owner === other) return "setAside";
    if (takesAmount(row, receivable)) draft.addClaim(owner, other, receivable, row.origin);
    if (takesAmount(row, payable)) draft.addClaim(owner, other, -payable, row.origin);
    return null;
  }

  const keys = present(columns.counterparty ?? columns.counterparty_id);
  return { keys, amounts: present(columns.receivable, columns.payable), read };
}

function goodsReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;

  function read(): WhyNotTaken {
    const enterParty = row.party(columns.enterprise, columns.enterprise_id);
    const name = row.requiredText(columns.good);
    const supply = row.money(columns.supply, 0);
    const demand = row.money(columns.demand, 0);
    const price = row.price(columns.price, NO_PRICE);
    const weight = row.rate(columns.weight);
    if (!row.stands()) return null;

    const offer = { enterprise: enterParty(), good: draft.goods.enter(name), price, weight };
    if (takesAmount(row, supply)) draft.supply.push({ ...offer, value: supply });
    if (takesAmount(row, demand)) draft.demand.push({ ...offer, value: demand });
    return supply + demand === 0 ? "setAside" : null;
  }

  const keys = present(columns.enterprise ?? columns.enterprise_id, columns.good);
  return { keys, amounts: present(columns.supply, columns.demand), read };
}

function routesReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;
  const routes = (draft.routes ??= new Map());

  function read(): WhyNotTaken {
    const ends = [row.requiredText(columns.from), row.requiredText(columns.to)];
    const cost = row.rate(columns.cost, REQUIRED);
    // A dash could be a free route or none.
    row.rejectIf(!/\p{Nd}/u.test(row.text(columns.cost)));
    if (!row.stands()) return null;

    const [from, to] = ends.map((place) => draft.places.enter(place));
    const good = row.text(columns.good) ? draft.goods.enter(row.text(columns.good)) : EVERY_GOOD;
    return enterOnce(routes, `${from} ${to} ${good}`, { from, to, good, cost });
  }

  return { keys: present(columns.from, columns.to), amounts: [], read };
}

function limitsReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;

  function read(): WhyNotTaken {
    const enterDebtor = row.party(columns.debtor, columns.debtor_id);
    const enterCreditor = row.party(columns.creditor, columns.creditor_id);
    const limit = row.money(columns.limit, Infinity);
    const cost = row.rate(columns.cost);
    if (!row.stands()) return null;

    const [debtor, creditor] = [enterDebtor(), enterCreditor()];
    if (debtor === creditor) return "setAside";
    if (limit < Infinity) draft.assumed.money.hold(limit);
    return enterOnce(draft.limits, `${debtor} ${creditor}`, { debtor, creditor, limit, cost });
  }

  const keys = present(columns.debtor ?? columns.debtor_id, columns.creditor ?? columns.creditor_id);
  return { keys, amounts: present(columns.limit), read };
}

function enterprisesReader(row: Row): RowReader {
  const { draft, table } = row;
  const { columns } = table;

  function read(): WhyNotTaken {
    const enterParty = row.party(columns.enterprise ?? columns.name, columns.enterprise_id);
    const creditLimit = row.money(columns.credit_limit, 0);
    const debtLimit = row.money(columns.debt_limit, Infinity);
    if (!row.stands()) return null;

    const [name, place] = [row.text(columns.name), row.text(columns.location)];
    const profile: Profile = {
      ...(name && { name }),
      ...(place && { location: draft.places.enter(place) }),
      ...(row.text(columns.credit_limit) && { creditLimit }),
      ...(debtLimit < Infinity && { debtLimit }),
    };
    draft.assumed.money.hold(Math.max(creditLimit, profile.debtLimit ?? 0));
    return enterOnce(draft.profiles, enterParty(), profile);
  }

  const keys = present(columns.enterprise ?? columns.name ?? columns.enterprise_id);
  return { keys, amounts: present(columns.credit_limit, columns.debt_limit), read };
}

/** Whether an amount counts. If so, it is added to its table's total. */
function takesAmount({ table, tally }: Row, amount: number): boolean {
  tally.hasNegatives ||= amount < 0;
  const counts = amount > 0 || (amount < 0 && table.answers.negative === "reverse");
  if (counts) tally.total += Math.abs(amount);
  return counts;
}

/** A second row about the same thing may add to the first or repeat it. It may not say otherwise. */
function enterOnce<Key, Entry extends object>(entries: Map<Key, Entry>, key: Key, entry: Entry): WhyNotTaken {
  const earlier = entries.get(key);
  if (earlier) {
    const fields = Object.keys(entry) as (keyof Entry)[];
    if (fields.some((field) => field in earlier && earlier[field] !== entry[field])) return "rejected";
    if (fields.every((field) => field in earlier)) return "setAside";
  }
  entries.set(key, earlier ? { ...earlier, ...entry } : entry);
  return null;
}

function present(...columns: Column[]): number[] {
  return columns.filter((column) => column !== undefined);
}
