import type { Ledger } from "../ledger/ledger";
import type { Answers } from "./answers";
import { readEntries } from "./entries/readEntries";
import type { ReadTable } from "./entries/readTable";
import { balanceOf } from "./layout/balances";
import { holdsDebts, type InputTable, tablesCarried } from "./layout/inputTable";
import type { Notice } from "./messages";
import { ReadError } from "./problems";
import type { Reading } from "./reading";
import { withDistinctIds } from "./register/distinctIds";
import { type Settled, settleDoubleCounting } from "./register/doubleCounting";
import { otherRegisters, type Register, registerOf } from "./register/register";
import { sameEnterpriseDoubts } from "./register/sameEnterprise";
import { toLedger } from "./register/toLedger";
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

  const notices = [...opened.notices];
  const found = { tables, identities, register, decimals: decimals.money };
  const { report, questions } = reportOn(opened.tables, found, answers, notices);
  if (questions.length > 0) return { status: "question", questions, report };
  if (!hasAnythingToClear(tables)) throw new ReadError({ code: "nothingToRead" });

  const carried = new Set(tablesCarried(tables).map(({ index }) => index));
  const ended = tables.flatMap(({ entries }) => entries.ended);
  const settle = ({ claims, parties }: Register, ledger: Ledger): Settled =>
    settleDoubleCounting(
      { ledger, tables, claims, earlier: { carried, settled: opened.settled, ended, parties } },
      answers,
      notices,
    );

  const hasRoutes = tables.some(({ layout }) => layout.kind === "routes");
  const assembled = toLedger(register, { ...report.unit, decimals, hasRoutes }, notices);
  noticeDocuments(assembled, notices);
  noticeWrongTaxIds(assembled, tables, notices);
  const own = settle(register, assembled);
  const others = [...otherRegisters(tables, identities)].map(([currency, other]) => {
    const unit = { ...report.unit, currency };
    const facts = { ...unit, decimals: { ...decimals, money: decimals.otherMoney }, hasRoutes: false };
    const { ledger, doubts } = settle(other, toLedger(other, facts, []));
    return { ledger, doubts: doubts.map((doubt) => ({ ...doubt, unit })) };
  });

  const assumed = tables.flatMap((table) => rowDoubts(table, assembled, true));
  for (const doubt of assumed) notices.push({ ...doubt, code: "paidLeftOut" });
  const doubts = [
    ...tableDoubts(tables, assembled, notices),
    ...[own, ...others].flatMap((each) => each.doubts),
    ...sameEnterpriseDoubts(assembled, identities.suspects, answers),
  ].sort((one, other) => Number(other.amount) - Number(one.amount));

  const debts = withDistinctIds(own.ledger.debts);
  if (debts.id) noticeRepeatedIds(debts.id, debts.count, notices);
  const otherCurrencies = others.map(({ ledger }) => ledger).filter((other) => other.debts.count > 0);
  const ledger = inWholeCoins({ ...own.ledger, debts, otherCurrencies });
  return { status: "read", input: { kind: "ledger", ledger }, report: { ...report, doubts, assumed } };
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
