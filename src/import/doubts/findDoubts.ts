import { hasRowNumber, pickDebts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits, parseUnits } from "../../ledger/money";
import type { Answers } from "../answers";
import type { ReadTable } from "../assemble/readTable";
import type { Notice } from "../messages";
import type { ReadingReport } from "../reading";
import type { SourceLine } from "../validate/debtsBuilder";
import type { Claim } from "../validate/ledgerBuilder";
import { GUESSES, type Doubt, type RowDoubt } from "./doubt";
import { findEnded, findRepeats, type EarlierRounds } from "./earlierDebts";
import { inherited } from "./inherit";
import { findOverlap } from "./overlap";
import { quantityHeader } from "./quantities";
import { type SuspectPairs, sameEnterpriseDoubts } from "./sameEnterprise";

/** What is known once every table has been read. */
interface ReadRound {
  readonly ledger: Ledger;
  readonly tables: readonly ReadTable[];
  readonly suspects: SuspectPairs;
  readonly claims: ReadonlyMap<number, Claim>;
  readonly earlier: EarlierRounds;
}

/** Gives the doubts that have no answer, the largest first, and the ledger as the answers about repeated debts leave it. */
export function findDoubts(
  round: ReadRound,
  answers: Answers,
  notices: Notice[],
): Pick<ReadingReport, "doubts" | "assumed"> & { ledger: Ledger } {
  const { decimals } = round.ledger;
  const { ledger: owed, doubts: ended } = settleEnded(round, answers, notices);
  const { ledger: unrepeated, doubts: repeats } = settleRepeats({ ...round, ledger: owed }, answers, notices);
  const { ledger, doubts: overlap } = settleOverlap({ ...round, ledger: unrepeated }, answers, notices);
  const assumed = round.tables.flatMap((table) => rowDoubts(table, round.ledger, true));
  for (const doubt of assumed) notices.push({ ...doubt, code: "paidLeftOut" });
  const doubts = [
    ...round.tables.flatMap((table) => [
      ...rowDoubts(table, round.ledger, false),
      ...quantitiesDoubt(table, decimals),
      ...totalsDoubt(table, decimals),
      ...guessDoubt(table, notices, decimals),
    ]),
    ...ended,
    ...repeats,
    ...overlap,
    ...sameEnterpriseDoubts(round.ledger, round.suspects, answers),
  ];
  return { ledger, assumed, doubts: doubts.sort((one, other) => Number(other.amount) - Number(one.amount)) };
}

function rowDoubts(
  { source, layout, tally }: ReadTable,
  { decimals, currency }: Ledger,
  areSettled: boolean,
): RowDoubt[] {
  return [...tally.doubted].flatMap(([code, { units, isSettled, ...rows }]) => {
    if (isSettled !== areSettled) return [];
    const own = [...units].filter(([named]) => named === null || currency === null || named === currency);
    return {
      code,
      table: source.name,
      ...rows,
      header: rows.column === null ? "" : layout.headers.at(rows.column) || String(rows.column + 1),
      amount: formatUnits(
        own.reduce((sum, [, part]) => sum + BigInt(part), 0n),
        decimals,
      ),
    };
  });
}

function quantitiesDoubt({ source, layout, answers, tally }: ReadTable, decimals: number): Doubt[] {
  const header = answers.quantities ? null : quantityHeader(layout);
  if (header === null) return [];
  return [{ code: "quantities", table: source.name, header, amount: formatUnits(tally.total, decimals) }];
}

/** The widest gap speaks for the table: a wrong row puts out each total above it. */
function totalsDoubt({ source, answers, tally }: ReadTable, decimals: number): Doubt[] {
  if (answers.totals) return [];
  const unitsOf = (text: string): bigint =>
    (text.startsWith("-") ? -1n : 1n) * (parseUnits(text.replace("-", ""), decimals)?.units ?? 0n);
  const gaps = tally.notices.flatMap((notice) => {
    if (notice.code !== "totalsDiffer") return [];
    const excess = unitsOf(notice.summed) - unitsOf(notice.stated);
    // The user knows of the rows that were skipped as unreadable, and those explain a sum that falls short.
    return excess < 0 && tally.rejected > 0 ? [] : [{ ...notice, gap: excess < 0 ? -excess : excess }];
  });
  if (gaps.length === 0) return [];
  const { line, stated, summed, gap, isSuspected } = gaps.reduce((widest, each) =>
    each.gap > widest.gap ? each : widest,
  );
  return [
    {
      code: "totals",
      table: source.name,
      line,
      stated,
      summed,
      amount: formatUnits(gap, decimals),
      ...(isSuspected && { isSuspected }),
    },
  ];
}

/** If the guess is wrong, so is every amount of the table. */
function guessDoubt(
  { source, answers, tally }: ReadTable,
  notices: readonly Notice[],
  decimals: number,
): Doubt[] {
  if (answers.guess) return [];
  for (const notice of notices) {
    const guess = GUESSES.find((code) => code === notice.code);
    if (!guess || !("header" in notice) || notice.table !== source.name) continue;
    const amount = formatUnits(BigInt(tally.total), decimals);
    return [{ code: "guess", table: source.name, notice: guess, header: notice.header, amount }];
  }
  return [];
}

function settleEnded(
  { ledger, tables, earlier }: ReadRound,
  { endedInvoices }: Answers,
  notices: Notice[],
): { ledger: Ledger; doubts: Doubt[] } {
  const ended = endedInvoices === "keep" ? [] : [...findEnded(ledger, earlier)];
  if (ended.length === 0) return { ledger, doubts: [] };
  const gone = new Set(ended.map(([debt]) => debt));
  const found = { count: gone.size, amount: amountOf(ledger, gone) };
  if (endedInvoices) {
    notices.push({ code: "carriedEnded", ...found });
    return { ledger: without(ledger, gone), doubts: [] };
  }
  const [[debt, { source }]] = ended;
  return {
    ledger,
    doubts: [{ code: "endedInvoices", ...found, ...exampleOf(ledger, debt, source, tables) }],
  };
}

function amountOf({ debts, decimals }: Ledger, listed: ReadonlySet<number>): string {
  return formatUnits(
    [...listed].reduce((sum, debt) => sum + debts.amount[debt], 0),
    decimals,
  );
}

/** Names a debt, and the line of a new file that speaks of it. */
function exampleOf(
  { debts, enterprises }: Ledger,
  debt: number,
  { tableIndex, line }: SourceLine,
  tables: readonly ReadTable[],
): { source: string; line: number; value: string } {
  const parties = `${enterprises.name[debts.debtor[debt]]} → ${enterprises.name[debts.creditor[debt]]}`;
  const number = debts.document?.at(debt) || (hasRowNumber(debts)(debt) ? "" : debts.id?.at(debt));
  const source = tables.find(({ index }) => index === tableIndex)?.source.name ?? "";
  return { source, line, value: number ? `${number}, ${parties}` : parties };
}

function settleRepeats(
  { ledger, tables, earlier }: ReadRound,
  { earlierInvoices }: Answers,
  notices: Notice[],
): { ledger: Ledger; doubts: Doubt[] } {
  if (earlierInvoices === "add") return { ledger, doubts: [] };
  const { fresh, carried } = findRepeats(ledger, earlier);
  if (fresh.length === 0) return { ledger, doubts: [] };
  const { debts } = ledger;
  const listed = new Set(earlierInvoices === "replace" ? carried : fresh);
  const amount = amountOf(ledger, listed);
  if (earlierInvoices) {
    if (listed.size > 0)
      notices.push({
        code: earlierInvoices === "skip" ? "repeatsSkipped" : "carriedReplaced",
        count: listed.size,
        amount,
      });
    return { ledger: without(ledger, listed), doubts: [] };
  }
  const [first] = fresh;
  const place = { tableIndex: debts.sourceTable?.[first] ?? 0, line: debts.sourceLine?.[first] ?? 0 };
  const example = exampleOf(ledger, first, place, tables);
  return { ledger, doubts: [{ code: "earlierInvoices", count: fresh.length, amount, ...example }] };
}

/** What is left is all the debts that were read, so they are numbered afresh. */
function without(ledger: Ledger, dropped: ReadonlySet<number>): Ledger {
  const kept = pickDebts(
    ledger.debts,
    rowsWhere(ledger.debts.count, (debt) => !dropped.has(debt)),
  );
  return { ...ledger, debts: { ...kept, original: null } };
}

function settleOverlap(
  { ledger, tables, claims, earlier }: ReadRound,
  answers: Answers,
  notices: Notice[],
): { ledger: Ledger; doubts: Doubt[] } {
  const { debts, enterprises, decimals } = ledger;
  const books = new Set(tables.filter(({ layout }) => layout.kind === "ledger").map(({ index }) => index));
  const overlap =
    answers.overlap === "add" ? null : findOverlap(debts, enterprises.count, books, earlier.carried);
  if (!overlap) return { ledger, doubts: [] };

  const namesOf = (places: ReadonlySet<number>): string[] =>
    tables.filter(({ index }) => places.has(index)).map(({ source }) => source.name);
  const totalOf = (rows: readonly number[]): number =>
    rows.reduce((sum, debt) => sum + debts.amount[debt], 0);
  const found = {
    count: overlap.twins.length,
    amount: formatUnits(totalOf(overlap.doubled), decimals),
    kept: namesOf(overlap.kept),
    dropped: namesOf(overlap.dropped),
  };
  if (!answers.overlap) return { ledger, doubts: [{ code: "overlap", ...found }] };

  notices.push({ code: "countedOnce", ...found });
  const gaps = overlap.twins
    .map(([kept, dropped]) => Math.abs(totalOf(kept) - totalOf(dropped)))
    .filter(Boolean);
  // Books differ from carried debts by all that is new.
  if (gaps.length > 0 && ![...overlap.dropped].some((table) => earlier.carried.has(table)))
    notices.push({
      code: "sourcesDiffer",
      count: gaps.length,
      amount: formatUnits(
        gaps.reduce((sum, gap) => sum + gap),
        decimals,
      ),
    });
  const heirs = { ...debts, ...inherited(debts, overlap, { tables: books, claims }) };
  return { ledger: without({ ...ledger, debts: heirs }, new Set(overlap.doubled)), doubts: [] };
}
