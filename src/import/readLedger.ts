import { type Answers, NO_ANSWERS } from "./answers";
import { joinEntries, type SettledList } from "./entries/joinEntries";
import { readEntries } from "./entries/readEntries";
import { readQuotes } from "./entries/readQuotes";
import type { ReadTable } from "./entries/readTable";
import { balanceOf } from "./layout/balances";
import { holdsDebts, type InputTable, tablesCarried } from "./layout/inputTable";
import type { Notice } from "./messages";
import { whoIsWho } from "./parties/whoIsWho";
import { ReadError } from "./problems";
import type { Reading } from "./reading";
import { bookDatesDoubt } from "./register/bookDates";
import { countDebts } from "./register/countDebts";
import { registersOf } from "./register/register";
import { roundLedger } from "./register/roundLedger";
import { sharedNumbers } from "./register/twoCurrencies";
import { noticeDocuments } from "./report/differences";
import { exchangeDoubts, isQuoted, soleBase } from "./report/exchange";
import { reportIdentities } from "./report/identities";
import { noticeRepeatedIds } from "./report/repeatedIds";
import { reportOn, roundUnits } from "./report/report";
import { reportRegister } from "./report/reportRegister";
import { roundNotices } from "./report/roundNotices";
import { rowDoubts, tableDoubts } from "./report/tableDoubts";
import { noticeWrongTaxIds } from "./report/wrongTaxIds";
import { namedCurrency } from "./values/currencies";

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
  const holdsRates = ({ layout }: InputTable): boolean => layout.kind === "rates";
  const exchange = await readQuotes(ready.filter(holdsRates), answers);
  const entries = await readEntries(
    ready.filter((table) => !holdsRates(table)).sort((a, b) => turnOf(a) - turnOf(b)),
    answers,
    onFraction,
    { exchangeRates: exchange.rates, isForeign: isQuoted(exchange, namedCurrency(answers.currency ?? "")) },
  );
  const { tables } = entries;
  const notices = [...opened.notices];
  const units = roundUnits(tables, answers, exchange, notices);
  // Rates that say what they are quoted in also say what the round is to be settled in.
  const base = !answers.currency && units.currencies.length > 1 ? soleBase(exchange) : undefined;
  if (base) return readLedger(opened, { ...answers, currency: base }, onFraction);
  const joined = joinEntries(
    entries,
    units.unit,
    await readSettled(opened.settled),
    answers.corrections ?? [],
    exchange.rates,
  );
  const identities = whoIsWho(joined, answers);
  const shared = sharedNumbers(
    joined.currencies.map(({ list }) => list),
    identities.parties,
  );
  const registers = registersOf(joined.currencies, identities.parties, answers);
  const [own] = registers;

  const { report: read, questions } = reportOn(opened.tables, entries, units, exchange, answers, notices);
  notices.push(...roundNotices(own));
  const report = { ...read, ...reportIdentities(joined, identities, own, answers, notices) };
  if (questions.length > 0) return { status: "question", questions, report };
  if (!hasAnythingToClear(tables)) throw new ReadError({ code: "nothingToRead" });

  const counted = countDebts(registers, shared, joined.sources, answers);
  const round = roundLedger(registers, counted, entries.decimals.prices, notices);
  const { ledger } = round;
  const found = reportRegister(joined.sources, registers, counted, round, answers, notices);
  noticeDocuments(ledger, notices);
  noticeWrongTaxIds(ledger, tables, notices);
  if (found.doubts.length === 0) noticeRepeatedIds(ledger.debts, notices);

  const paid = tables.flatMap((table) => rowDoubts(table, ledger, true));
  for (const doubt of paid) notices.push({ ...doubt, code: "paidLeftOut" });
  const doubts = [
    ...tableDoubts(tables, ledger, notices),
    ...exchangeDoubts(exchange, ledger, answers),
    ...own.sideTables.repeated.doubts,
    ...found.doubts,
    ...identities.doubts,
    ...(answers.bookDates ? [] : bookDatesDoubt(tables)),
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
    const read = async (currency?: string): Promise<ReadTable> =>
      (await readEntries([list], { ...NO_ANSWERS, currency }, () => undefined)).tables[0];
    const whole = await read();
    const [currency, ...others] = whole.tally.currencies;
    const table = others.length > 0 ? await read(currency) : whole;
    const parts = [...table.otherCurrencies].map(([code, { entries }]) => ({
      currency: code,
      entries,
      decimals: table.otherDecimals,
    }));
    settled.push({
      table,
      parts: [{ currency, entries: table.entries, decimals: table.decimals }, ...parts],
    });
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
