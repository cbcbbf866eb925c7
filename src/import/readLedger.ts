import { type Answers, NO_ANSWERS } from "./answers";
import { joinEntries, type SettledList } from "./entries/joinEntries";
import { readEntries } from "./entries/readEntries";
import type { ReadTable } from "./entries/readTable";
import { balanceOf } from "./layout/balances";
import { holdsDebts, type InputTable, tablesCarried } from "./layout/inputTable";
import type { Notice } from "./messages";
import { whoIsWho } from "./parties/whoIsWho";
import { ReadError } from "./problems";
import type { Reading } from "./reading";
import { bookDatesDoubt } from "./register/bookDates";
import { countDebts } from "./register/countDebts";
import { withDistinctIds } from "./register/distinctIds";
import { registerOf } from "./register/register";
import { toLedger } from "./register/toLedger";
import { sharedNumbers } from "./register/twoCurrencies";
import { inWholeCoins } from "./register/wholeCoins";
import { noticeDocuments } from "./report/differences";
import { reportIdentities } from "./report/identities";
import { noticeRepeatedIds } from "./report/repeatedIds";
import { reportOn, roundUnits } from "./report/report";
import { reportRegister } from "./report/reportRegister";
import { roundNotices } from "./report/roundNotices";
import { rowDoubts, tableDoubts } from "./report/tableDoubts";
import { noticeWrongTaxIds } from "./report/wrongTaxIds";

/** What opening the files has found. */
export interface Opened {
  readonly tables: readonly InputTable[];
  readonly notices: readonly Notice[];
  /** The lists of what earlier rounds have settled. Their indexes follow those of `tables`. */
  readonly settled: readonly InputTable[];
}

/** Reads the rows of the tables whose layout is known, and either asks what is still open or builds the ledger. */
export async function readLedger(
  opened: Opened,
  answers: Answers,
  onFraction: (done: number) => void,
): Promise<Reading> {
  const ready = opened.tables.filter(({ leftOut, question }) => !leftOut && !question);
  const entries = await readEntries(
    ready.sort((a, b) => turnOf(a) - turnOf(b)),
    answers,
    onFraction,
  );
  const { tables } = entries;
  const notices = [...opened.notices];
  const units = roundUnits(tables, answers, notices);
  const joined = joinEntries(
    entries,
    units.unit,
    await readSettled(opened.settled),
    answers.corrections ?? [],
  );
  const identities = whoIsWho(joined, answers);
  const shared = sharedNumbers(
    joined.currencies.map(({ list }) => list),
    identities.parties,
  );
  const registers = joined.currencies.map((each) => registerOf(each, identities.parties, answers));
  const [own] = registers;

  const { report: read, questions } = reportOn(opened.tables, entries, units, answers, notices);
  notices.push(...roundNotices(own));
  const report = { ...read, ...reportIdentities(joined, identities, own, answers, notices) };
  if (questions.length > 0) return { status: "question", questions, report };
  if (!hasAnythingToClear(tables)) throw new ReadError({ code: "nothingToRead" });

  const counted = countDebts(registers, shared, joined.sources, answers);
  const [listed, ...others] = registers.map((register, i) =>
    toLedger(register, counted[i], entries.decimals.prices, i === 0 ? notices : []),
  );
  const ledger = inWholeCoins({
    ...listed,
    debts: withDistinctIds(listed.debts),
    otherCurrencies: others.filter(({ debts }) => debts.count > 0),
  });
  const found = reportRegister(joined, counted, ledger, answers, notices);
  noticeDocuments(ledger, notices);
  noticeWrongTaxIds(ledger, tables, notices);
  if (found.doubts.length === 0) noticeRepeatedIds(ledger.debts, notices);

  const paid = tables.flatMap((table) => rowDoubts(table, listed, true));
  for (const doubt of paid) notices.push({ ...doubt, code: "paidLeftOut" });
  const doubts = [
    ...tableDoubts(tables, listed, notices),
    ...found.doubts,
    ...identities.doubts,
    ...(answers.bookDates ? [] : bookDatesDoubt(own)),
  ].sort((one, other) => Number(other.amount) - Number(one.amount));
  const assumed = [...paid.filter(({ unit }) => !unit), ...found.assumed];
  return {
    status: "read",
    input: { kind: "ledger", ledger },
    report: { ...report, ...found, doubts, assumed },
  };
}

/** Each is read by itself, since it has no say in the round's decimals or currency. */
async function readSettled(lists: readonly InputTable[]): Promise<SettledList[]> {
  const settled: SettledList[] = [];
  for (const list of lists) {
    const { tables, decimals } = await readEntries([list], NO_ANSWERS, () => undefined);
    settled.push({ table: tables[0], decimals: decimals.money });
  }
  return settled;
}

/**
 * Debts come first, so that their spelling of a name is the one kept, and other tables can be checked against them.
 * A carried side table follows the new ones, whose rows replace its own.
 */
function turnOf(table: InputTable): number {
  if (holdsDebts(table)) return 0;
  return (table.layout.kind === "goods" ? 1 : 3) + Number(table.answers.earlier === "carried");
}

function hasAnythingToClear(tables: readonly ReadTable[]): boolean {
  // A round may have left nothing to carry, and the next one then waits for its files.
  if (
    tablesCarried(tables).some(({ answers, tally }) => answers.earlier === "carried" && tally.accepted === 0)
  )
    return true;
  const holdsRows = ({ tally }: ReadTable): boolean =>
    tally.accepted > 0 ||
    [...tally.byReason.keys()].some((reason) => !["blank", "title", "header"].includes(reason));
  // Debts without a single number have been misread. But a turnover sheet may well have no balance left.
  const holdsAmounts = ({ layout, tally }: ReadTable): boolean =>
    tally.hasAmounts ||
    (tally.byReason.has("zero") && layout.headers.some((header) => balanceOf(header).period === "closing"));
  return tables.some(holdsRows) && (!tables.some(holdsDebts) || tables.some(holdsAmounts));
}
