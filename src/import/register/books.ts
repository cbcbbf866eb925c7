import { type RowOf, fromRows } from "../../ledger/columns";
import { UNCLEAR_DAY, NO_DAY } from "../../ledger/dates";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { MATCH_COLUMNS, type Matches } from "../../ledger/matches";
import { inProportion } from "../../ledger/money";
import type { DebtsBuilder } from "../entries/debtsBuilder";
import type { BookEntry, Claim, Claims } from "./claims";
import { countClaim, type Counted, type CountedMatch } from "./countClaim";
import { totalOf } from "./matchDocuments";

type MatchRow = RowOf<typeof MATCH_COLUMNS>;

/** Adds each debt of the enterprises' own books to the ledger, once. Returns how the books match. */
export function addBooks(debts: DebtsBuilder, claims: Claims): Matches {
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
  const debt = debts.add(debtor, creditor, counted, entry.source.tableIndex, entry.source.line);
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
