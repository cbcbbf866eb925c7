import type { Ledger } from "../ledger/ledger";
import type { Answers } from "./answers";
import { readEntries } from "./entries/readEntries";
import type { ReadTable } from "./entries/readTable";
import { balanceOf } from "./layout/balances";
import { holdsDebts, type InputTable, tablesCarried } from "./layout/inputTable";
import type { Notice } from "./messages";
import { ReadError } from "./problems";
import type { Reading } from "./reading";
import { registerOf } from "./register/register";
import { ledgerOf } from "./register/roundLedger";
import { whoIsWho } from "./register/whoIsWho";
import { inWholeCoins } from "./register/wholeCoins";
import { noticeDocuments } from "./report/differences";
import { noticeRepeatedIds } from "./report/repeatedIds";
import { reportOn } from "./report/report";
import { rowDoubts, tableDoubts } from "./report/tableDoubts";
import { noticeWrongTaxIds } from "./report/wrongTaxIds";

/** What opening the files has found. */
export interface Opened {
  readonly tables: readonly InputTable[];
  readonly notices: readonly Notice[];
  /** The debts that earlier rounds have settled. */
  readonly settled: Ledger | null;
}

/** Reads the rows of the tables whose layout is known, and either asks what is still open or builds the ledger. */
export async function readLedger(
  opened: Opened,
  answers: Answers,
  onFraction: (done: number) => void,
): Promise<Reading> {
  const ready = opened.tables.filter(({ leftOut, question }) => !leftOut && !question);
  const { tables, decimals } = await readEntries(
    ready.sort((a, b) => turnOf(a) - turnOf(b)),
    answers,
    onFraction,
  );
  const identities = whoIsWho(tables, answers);
  const register = registerOf(tables, identities);
  const found = { tables, identities, register, decimals };
  const notices = [...opened.notices];
  const { report, questions } = reportOn(opened.tables, found, answers, notices);
  if (questions.length > 0) return { status: "question", questions, report };
  if (!hasAnythingToClear(tables)) throw new ReadError({ code: "nothingToRead" });

  const { ledger, doubts } = ledgerOf(
    found,
    { unit: report.unit, settled: opened.settled, answers },
    notices,
  );
  noticeDocuments(ledger, notices);
  noticeWrongTaxIds(ledger, tables, notices);
  noticeRepeatedIds(ledger.debts, notices);
  const paid = tables.flatMap((table) => rowDoubts(table, ledger, true));
  const assumed = paid.filter(({ unit }) => !unit);
  for (const doubt of paid) notices.push({ ...doubt, code: "paidLeftOut" });
  const all = [...tableDoubts(tables, ledger, notices), ...doubts];
  return {
    status: "read",
    input: { kind: "ledger", ledger: inWholeCoins(ledger) },
    report: {
      ...report,
      assumed,
      doubts: all.sort((one, other) => Number(other.amount) - Number(one.amount)),
    },
  };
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
