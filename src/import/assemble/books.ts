import { type RowOf, fromRows } from "../../ledger/columns";
import { UNCLEAR_DAY, NO_DAY } from "../../ledger/dates";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { MATCH_COLUMNS, type Matches, matchStatus } from "../../ledger/matches";
import { formatUnits, inProportion } from "../../ledger/money";
import { excerpt } from "../grid";
import type { Notice } from "../messages";
import type { Difference } from "../reading";
import type { DebtsBuilder } from "../validate/debtsBuilder";
import { countedOf, type BookEntry, type Claim, type LedgerBuilder } from "../validate/ledgerBuilder";
import { countClaim, type Counted, type CountedMatch } from "./countClaim";
import { totalOf } from "./matchDocuments";

type MatchRow = RowOf<typeof MATCH_COLUMNS>;

/** Adds each debt of the enterprises' own books to the ledger, once. Returns how the books match, if there are any. */
export function addBooks({ claims, debts, bookkeepers }: LedgerBuilder): Matches | null {
  if (bookkeepers.size === 0) return null;
  const rows: MatchRow[] = [];
  for (const claim of claims.values())
    for (const match of countClaim(claim)) {
      rows.push(matchRow(claim, match));
      for (const debt of match.debts) if (debt.counted > 0) addDebt(debts, claim, debt);
    }
  const isAgreed = ({ byCreditor, byDebtor }: MatchRow): boolean => byCreditor === byDebtor;
  // The differences come first, since they are what a reader looks for.
  return fromRows(MATCH_COLUMNS, [...rows.filter((row) => !isAgreed(row)), ...rows.filter(isAgreed)]);
}

function addDebt(
  debts: DebtsBuilder,
  { debtor, creditor }: Claim,
  { entry, counted, confirmed }: Counted,
): void {
  const debt = debts.add(debtor, creditor, counted, entry.source);
  const invoice = entry.vat > 0 ? { ...entry, vat: inProportion(entry.vat, counted, entry.amount) } : entry;
  for (const name of INVOICE_DETAIL_NAMES) debts.writerOf(name)(debt, invoice[name]);
  debts.numbers("confirmed").set(debt, confirmed);
  debts.numbers("unconfirmed").set(debt, Number(confirmed < counted));
  for (const name of entry.unclear ? INVOICE_DETAIL_NAMES : [])
    if (entry[name] === UNCLEAR_DAY)
      debts.carry(`0 ${name}`, name, name).set(debt, entry.unclear?.[name] ?? "");
}

function matchRow({ debtor, creditor }: Claim, match: CountedMatch): MatchRow {
  const entries =
    match.debts.length > 0 ? match.debts.map(({ entry }) => entry) : [...match.creditor, ...match.debtor];
  const listed = (rows: readonly BookEntry[], name: "document" | "contract"): string =>
    rows.length === 1
      ? rows[0][name]
      : [...new Set(rows.map((entry) => entry[name]).filter(Boolean))].join(", ");
  return {
    debtor,
    creditor,
    creditorDocument: listed(match.creditor, "document"),
    debtorDocument: listed(match.debtor, "document"),
    contract: listed(entries, "contract"),
    date: entries.every(({ date }) => date === entries[0].date) ? entries[0].date : NO_DAY,
    byCreditor: totalOf(match.creditor),
    byDebtor: totalOf(match.debtor),
    counted: match.debts.reduce((sum, { counted }) => sum + counted, 0),
  };
}

/** Lists the pairs whose two totals differ. */
export function compareTotals({ claims, parties, money }: LedgerBuilder, notices: Notice[]): Difference[] {
  const all = [...claims.values()];
  const text = (units: number): string => formatUnits(units, money.decimals);
  const isOneSided = (claim: Claim): boolean => claim.byDebtor === 0 || claim.byCreditor === 0;
  const gapOf = (claim: Claim): number => Math.abs(claim.byDebtor - claim.byCreditor);
  const unequal = all.filter((claim) => claim.byDebtor !== claim.byCreditor);
  const oneSided = unequal.filter(isOneSided);
  for (const [code, list] of [
    ["booksDiffer", unequal.filter((claim) => !isOneSided(claim))],
    ["unconfirmed", oneSided],
  ] as const) {
    const gap = list.reduce((sum, claim) => sum + BigInt(gapOf(claim)), 0n);
    if (list.length > 0) notices.push({ code, count: list.length, amount: formatUnits(gap, money.decimals) });
  }

  return unequal.map((claim) => ({
    debtor: parties.names[claim.debtor],
    creditor: parties.names[claim.creditor],
    byDebtor: claim.byDebtor > 0 ? text(claim.byDebtor) : null,
    byCreditor: claim.byCreditor > 0 ? text(claim.byCreditor) : null,
    gap: text(gapOf(claim)),
    counted: text(countedOf(claim)),
  }));
}

/** Two totals may agree although their documents do not. */
export function noticeDocuments({ matches, enterprises }: Ledger, notices: Notice[]): void {
  if (!matches) return;
  const numberOf = (row: number): string =>
    matches.creditorDocument?.at(row) || (matches.debtorDocument?.at(row) ?? "");
  const bothSent = (row: number): boolean =>
    [matches.debtor, matches.creditor].every((party) => enterprises.sentBooks?.[party[row]]);
  const rows = rowsWhere(
    matches.count,
    (row) => matchStatus(matches, row) !== "agreed" && bothSent(row) && numberOf(row) !== "",
  );
  if (rows.length > 0)
    notices.push({ code: "documentsDiffer", count: rows.length, value: excerpt(numberOf(rows[0])) });
}
