import type { Ledger } from "../ledger/ledger";
import type { Answers } from "./answers";
import { assembleLedger } from "./assemble/assembleLedger";
import { compareTotals, noticeDocuments } from "./assemble/books";
import { noticeWrongTaxIds } from "./assemble/checkDigits";
import { commonScale } from "./assemble/commonScale";
import { ownerSpellings } from "./assemble/ownerSpellings";
import { findPossibleDuplicates } from "./assemble/possibleDuplicates";
import type { ReadTable } from "./assemble/readTable";
import { noticeRepeatedIds } from "./assemble/repeatedIds";
import { roundNotices } from "./assemble/roundNotices";
import { tableNotices } from "./assemble/tableNotices";
import { tableQuestions } from "./assemble/tableQuestions";
import { tableReport } from "./assemble/tableReport";
import { findDoubts } from "./doubts/findDoubts";
import { suspectPairs, withAnsweredMerges } from "./doubts/sameEnterprise";
import type { Notice } from "./messages";
import { ReadError } from "./problems";
import type { Reading, ReadingReport } from "./reading";
import { identity } from "./validate/parties";
import { readRows, type Pass } from "./validate/passes";
import { holdsDebts, type InputTable, tablesCarried } from "./validate/table";
import { namedCurrency } from "./values/currencies";

/** What opening the files has found. */
interface Opened {
  readonly notices: readonly Notice[];
  readonly settled: Ledger | null;
}

/** Reads the rows of the tables whose layout is known, and either asks what is still open or builds the ledger. */
export async function readLedger(
  tables: readonly InputTable[],
  answers: Answers,
  opened: Opened,
  onFraction: (done: number) => void,
): Promise<Reading> {
  const notices = [...opened.notices];
  const ready = tables
    .filter(({ leftOut, question }) => !leftOut && !question)
    .sort((a, b) => turnOf(a) - turnOf(b));
  const pass = await readWithOwners(ready, answers, onFraction);
  const { builder } = pass;
  const read = ready.map((table, i): ReadTable => ({
    ...table,
    tally: pass.tallies[i],
    habits: pass.habits[i],
  }));
  const scale = commonScale(read, notices);
  const currencies = [...new Set(read.flatMap(({ tally }) => [...tally.currencies]))].sort();
  const currency = currencyToClear(currencies, answers);
  const currencyIsOpen = currency === null && currencies.length > 1;

  const questions = tables.flatMap(({ question }) => question ?? []);
  const reports = tables.map((table) => {
    const found = read.find(({ source }) => source === table.source);
    const report = tableReport(table, found, currencyIsOpen ? null : builder.money.decimals);
    if (table.leftOut) notices.push({ code: table.leftOut, table: report.name });
    if (found) notices.push(...tableNotices(found));
    if (found) questions.push(...tableQuestions(found, report.notes, answers));
    if (currency && found && assumesCurrency(found, currencies))
      notices.push({ code: "currencyAssumed", table: report.name, currency });
    return report;
  });
  if (currencyIsOpen) questions.push({ code: "currency", currencies });

  const possibleDuplicates = findPossibleDuplicates(builder.parties, answers.dismissed);
  const suspects = suspectPairs(possibleDuplicates, builder);
  const merging = withAnsweredMerges(suspects, answers);
  if (merging) return readLedger(tables, merging, opened, onFraction);
  notices.push(...roundNotices(read, pass, possibleDuplicates));
  const differences = compareTotals(builder, notices);
  const report: ReadingReport = {
    tables: reports,
    notices,
    doubts: [],
    assumed: [],
    unit: { scale, currency },
    currencies,
    possibleDuplicates,
    spellings: builder.parties.spellings,
    differences,
  };
  if (questions.length > 0) return { status: "question", questions, report };
  // A round may have left nothing to carry, and the next one then waits for its files.
  const isWaiting = tablesCarried(read).some(
    ({ answers, tally }) => answers.earlier === "carried" && tally.accepted === 0,
  );
  if (!isWaiting && (!read.some(holdsRows) || !read[0].rules.holdsAmounts(read)))
    throw new ReadError({ code: "nothingToRead" });

  const { ownNeedsOrder, withDistinctIds, inWholeCoins } = read[0].rules;
  const hasRoutes = read.some(({ layout }) => layout.kind === "routes");
  const assembled = assembleLedger(builder, { scale, currency, hasRoutes, ownNeedsOrder }, notices);
  noticeDocuments(assembled, notices);
  noticeWrongTaxIds(assembled, read, notices);
  const carried = new Set(tablesCarried(read).map(({ index }) => index));
  const { ledger, ...doubts } = findDoubts(
    {
      ledger: assembled,
      tables: read,
      suspects,
      claims: builder.claims,
      earlier: { carried, settled: opened.settled, ended: builder.ended ?? [], parties: builder.parties },
    },
    answers,
    notices,
  );
  const debts = withDistinctIds(ledger.debts);
  if (debts.id) noticeRepeatedIds(debts.id, debts.count, notices);
  return {
    status: "read",
    input: { kind: "ledger", ledger: inWholeCoins({ ...ledger, debts }) },
    report: { ...report, ...doubts },
  };
}

/** Reads the rows, and once more if the owner of some books proves to be spelt in several ways. */
async function readWithOwners(
  tables: readonly InputTable[],
  answers: Answers,
  onFraction: (done: number) => void,
): Promise<Pass> {
  const first = await readRows(tables, answers, onFraction);
  const spelt = ownerSpellings(tables, first.builder.parties, answers.dismissed);
  if (spelt.length === 0) return first;
  const pass = await readRows(tables, { ...answers, merges: [...answers.merges, ...spelt] }, onFraction);
  // They are reported as spellings, not as merges that the user chose.
  const { merged } = pass.builder.parties;
  const gone = new Set(spelt.map(([, party]) => identity(party)));
  for (const pair of merged) if (gone.has(identity(pair[1]))) merged.delete(pair);
  return pass;
}

/**
 * Debts come first, so that their spelling of a name is the one kept, and other tables can be checked against them.
 * A carried side table follows the new ones, whose rows replace its own.
 */
function turnOf(table: InputTable): number {
  if (holdsDebts(table)) return 0;
  return (table.layout.kind === "goods" ? 1 : 3) + Number(table.answers.earlier === "carried");
}

/** Debts that name no currency, beside tables that do, may be in another. So may anything, among several. */
function assumesCurrency(table: ReadTable, currencies: readonly string[]): boolean {
  const { tally, habits } = table;
  if (!tally.unmarked || habits.mixesCurrencies) return false;
  return currencies.length > 1 || (holdsDebts(table) && currencies.length > tally.currencies.size);
}

function holdsRows({ tally }: ReadTable): boolean {
  return (
    tally.accepted > 0 ||
    [...tally.byReason.keys()].some((reason) => !["blank", "title", "header"].includes(reason))
  );
}

function currencyToClear(currencies: string[], answers: Answers): string | null {
  if (!answers.currency) return currencies.length === 1 ? currencies[0] : null;
  const currency = namedCurrency(answers.currency);
  if (currencies.length > 0 && !currencies.includes(currency))
    throw new ReadError({ code: "currencyAbsent", currency, currencies });
  return currency;
}
