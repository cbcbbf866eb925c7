// The books of a creditor against those of its debtor. What one owes the other is the lower of their two totals.

import { fromRows, type RowOf } from "../../ledger/columns";
import { NO_DAY } from "../../ledger/dates";
import { groupBy, pairKey } from "../../ledger/grouping";
import { MATCH_COLUMNS, type Matches } from "../../ledger/matches";
import { countedIn, Entry, type Side, standingFor } from "../entries/entry";
import { type BySide, countDocuments, type DocumentMatch } from "./countDocuments";
import { Decisions } from "./decisions";
import { BY_DATE_AND_AMOUNT, BY_NUMBER, InvoiceIndex, listingsOf, UNDER_OWN_NUMBER } from "./invoiceIndex";

type MatchRow = RowOf<typeof MATCH_COLUMNS>;

/** What the books of each side say that one enterprise owes another. Null for a side that is silent. */
export interface Claim {
  readonly debtor: number;
  readonly creditor: number;
  readonly byCreditor: number | null;
  readonly byDebtor: number | null;
  readonly counted: number;
  /** The sides differ only in how they show an advance, and agree on the balance. */
  readonly isNetted: boolean;
  /** A row for each document. */
  readonly matches: readonly MatchRow[];
  /** The place of its first entry. */
  readonly first: number;
  /** Its entries, if it is about one invoice that the other side has booked in another currency. */
  readonly apart?: readonly Entry[];
}

/** One direction of a pair, before it is counted. */
interface Statements {
  readonly first: Entry;
  readonly open: BySide<Entry[]>;
  readonly totals: BySide<number | null>;
  /** One side states a balance of zero. */
  readonly hasZero: boolean;
  /** The rows of invoices that one side has paid. */
  readonly ended: readonly MatchRow[];
}

/**
 * `directions` hold the entries of what each of two enterprises owes the other. An invoice that the sides have
 * `bookedApart`, in two currencies, is in neither total: it stays whole until one currency is chosen for it.
 */
export function matchBooks(
  directions: readonly (readonly Entry[])[],
  bookedApart: ReadonlySet<number>,
  decisions: Decisions,
): Claim[] {
  const rows = bookedApart.size > 0 ? directions.flat().filter(({ index }) => bookedApart.has(index)) : [];
  if (rows.length === 0) return matchTotals(directions, decisions);
  const taken = new Set<Entry>();
  const claims = groupBy(rows, ({ debtor, number }) => `${debtor} ${number}`).flatMap((own) => {
    // A balance that stands for it holds other invoices too.
    const heirs = standingFor(own).filter(({ isBalance }) => !isBalance);
    const apart = [...new Set([...own, ...heirs])].filter((entry) => !taken.has(entry));
    for (const entry of apart) taken.add(entry);
    return matchTotals([apart], decisions).map((claim) => ({ ...claim, apart }));
  });
  const rest = directions.map((entries) => entries.filter((entry) => !taken.has(entry)));
  return [...matchTotals(rest, decisions), ...claims];
}

/** Once the currencies are chosen, each invoice that was booked apart joins the matches of its pair. */
export function withClaimsApart(claims: readonly Claim[]): readonly Claim[] {
  if (!claims.some(({ apart }) => apart)) return claims;
  const recounted = claims.map((claim): Claim =>
    claim.apart && standingFor(claim.apart).length === 0
      ? { ...claim, counted: 0, matches: claim.matches.map((row) => ({ ...row, counted: 0 })) }
      : claim,
  );
  return groupBy(recounted, ({ debtor, creditor }) => pairKey(debtor, creditor)).map((own) => ({
    ...(own.find(({ apart }) => !apart) ?? own[0]),
    matches: own.flatMap(({ matches }) => matches),
  }));
}

function matchTotals(directions: readonly (readonly Entry[])[], decisions: Decisions): Claim[] {
  const both = directions
    .map((entries) => statementsOf(entries, decisions))
    .filter((stated) => stated !== null);
  const lower = both.map(({ totals: { creditor, debtor } }) =>
    Math.min(creditor ?? Infinity, debtor ?? Infinity),
  );
  const { counted, isNetted } =
    both.length === 2 ? withinBalances(both, lower) : { counted: lower, isNetted: false };
  return both.map((statements, i) => {
    const { first, totals, ended } = statements;
    const matches = countDocuments(statements.open, counted[i], isNetted ? "netted" : "disputed", decisions);
    return {
      debtor: first.debtor,
      creditor: first.creditor,
      first: first.index,
      byCreditor: totals.creditor,
      byDebtor: totals.debtor,
      counted: counted[i],
      isNetted,
      matches: [...matches.map((match) => matchRow(match, Number(statements.hasZero))), ...ended],
    };
  });
}

function statementsOf(entries: readonly Entry[], decisions: Decisions): Statements | null {
  const books = entries.filter(({ side }) => side);
  const ended = books.some(({ isEnded }) => isEnded)
    ? endPaidInvoices(
        books.filter(({ stands, isFromBooks }) => stands && isFromBooks),
        decisions,
      )
    : [];
  const stated = books.filter(({ isEnded }) => !isEnded);
  if (stated.length === 0) return null;
  const of = (own: Side): Entry[] =>
    stated.filter(({ side, stands, counted }) => side === own && stands && counted > 0);
  const open = { creditor: of("creditor"), debtor: of("debtor") };
  const totalOf = (own: Side): number | null =>
    stated.some(({ side }) => side === own) ? countedIn(open[own]) : null;
  const totals = { creditor: totalOf("creditor"), debtor: totalOf("debtor") };
  const hasZero = stated.some(({ side, amount }) => amount === 0 && side && totals[side] === 0);
  return { first: stated[0], open, totals, hasZero, ended };
}

/** An invoice that one side shows as paid, or as zero, has that as its lower figure. */
function endPaidInvoices(books: readonly Entry[], decisions: Decisions): MatchRow[] {
  const [known, others] = ["creditor", "debtor"].map((side) =>
    listingsOf(books.filter(({ role }) => role === side)),
  );
  const { matches } = new InvoiceIndex(known).match(others, [
    BY_NUMBER,
    BY_DATE_AND_AMOUNT,
    UNDER_OWN_NUMBER,
  ]);
  return matches.flatMap(({ known: creditor, listing: debtor }) => {
    const [kept, dropped] = creditor.every(({ isEnded }) => isEnded)
      ? [creditor, debtor]
      : [debtor, creditor];
    if (countedIn(kept) > 0 || countedIn(dropped) === 0) return [];
    const row = matchRow(
      { creditor, debtor, byCreditor: countedIn(creditor), byDebtor: countedIn(debtor), debts: [] },
      1,
    );
    decisions.resolve({ code: "endedInvoices", isCertain: true, kept, dropped });
    return countedIn(dropped) === 0 ? row : [];
  });
}

/**
 * What remains between two enterprises stays within the range of their two net balances. Lower figures alone always
 * do. But a debt that only one side lists, such as an advance, may be one that the other has already taken off.
 */
function withinBalances(
  [there, back]: readonly Statements[],
  [owed, owedBack]: readonly number[],
): { counted: number[]; isNetted: boolean } {
  const views = [
    [there.totals.debtor, back.totals.creditor],
    [there.totals.creditor, back.totals.debtor],
  ];
  if (views.some((view) => view.every((total) => total === null)))
    return { counted: [owed, owedBack], isNetted: false };
  const [one, other] = views.map(([owes, isOwed]) => (owes ?? 0) - (isOwed ?? 0));
  const isNetted = one === other && (views[0][0] ?? 0) !== (views[1][0] ?? 0);
  const rows = [
    [there.open.debtor, back.open.creditor],
    [there.open.creditor, back.open.debtor],
  ];
  const itemised = rows.filter((own) => own.flat().some(({ isBalance }) => !isBalance));
  // A net balance confirms the other side's documents. They stay whole, so that a later round knows them again.
  if (
    isNetted &&
    itemised.length === 1 &&
    itemised[0].every((own) => own.some(({ hasDocument }) => hasDocument))
  ) {
    for (const row of itemised[0].flat()) row.confirmed = row.counted;
    return { counted: itemised[0].map(countedIn), isNetted };
  }
  const net = owed - owedBack;
  return {
    counted: [
      owed - Math.max(0, net - Math.max(one, other)),
      owedBack - Math.max(0, Math.min(one, other) - net),
    ],
    isNetted,
  };
}

function matchRow(
  { creditor, debtor, byCreditor, byDebtor, debts }: DocumentMatch,
  zeroStated: number,
): MatchRow {
  const entries = debts.length > 0 ? debts : [...creditor, ...debtor];
  const listed = (rows: readonly Entry[], name: "document" | "contract"): string =>
    rows.length === 1
      ? rows[0].invoice[name]
      : [...new Set(rows.map(({ invoice }) => invoice[name]).filter(Boolean))].join(", ");
  const [
    {
      invoice: { date },
    },
  ] = entries;
  return {
    debtor: entries[0].debtor,
    creditor: entries[0].creditor,
    creditorDocument: listed(creditor, "document"),
    debtorDocument: listed(debtor, "document"),
    contract: listed(entries, "contract"),
    date: entries.every(({ invoice }) => invoice.date === date) ? date : NO_DAY,
    byCreditor,
    byDebtor,
    zeroStated,
    counted: countedIn(debts),
    currency: 0,
  };
}

/** The differences come first, since they are what a reader looks for. */
export function matchesOf(rows: readonly MatchRow[]): Matches {
  const isAgreed = ({ byCreditor, byDebtor }: MatchRow): boolean => byCreditor === byDebtor;
  return fromRows(MATCH_COLUMNS, [...rows.filter((row) => !isAgreed(row)), ...rows.filter(isAgreed)]);
}
