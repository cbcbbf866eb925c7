import { hasRowNumber } from "../../ledger/debts";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import type { Answers } from "../answers";
import type { InputTable } from "../layout/inputTable";
import type { Notice } from "../messages";
import type { SourceLine } from "../entries/entries";
import type { Doubt } from "../doubts";
import type { Claims } from "./claims";
import { findEnded, findRepeats, type EarlierRounds } from "./earlierDebts";
import { inherited } from "./inherit";
import { findOverlap } from "./overlap";
import { withoutDebts } from "./register";

/** What is known once every table has been read. */
interface ReadRound {
  readonly ledger: Ledger;
  readonly tables: readonly InputTable[];
  readonly claims: Claims;
  readonly earlier: EarlierRounds;
}

/** A ledger as the answers leave it, and the doubts that have none. */
export interface Settled {
  readonly ledger: Ledger;
  readonly doubts: Doubt[];
}

/** Finds the debts that have ended, that an earlier round has counted, or that two tables hold. */
export function settleDoubleCounting(round: ReadRound, answers: Answers, notices: Notice[]): Settled {
  const doubts: Doubt[] = [];
  let { ledger } = round;
  for (const settle of [settleEnded, settleRepeats, settleOverlap]) {
    const settled = settle({ ...round, ledger }, answers, notices);
    doubts.push(...settled.doubts);
    ledger = settled.ledger;
  }
  return { ledger, doubts };
}

function settleEnded(
  { ledger, tables, earlier }: ReadRound,
  { endedInvoices }: Answers,
  notices: Notice[],
): Settled {
  const books = booksAmong(tables);
  const ended = endedInvoices === "keep" ? [] : [...findEnded(ledger, earlier, books)];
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

function booksAmong(tables: readonly InputTable[]): Set<number> {
  return new Set(tables.filter(({ layout }) => layout.kind === "ledger").map(({ index }) => index));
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
  tables: readonly InputTable[],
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
): Settled {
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

function without(ledger: Ledger, dropped: ReadonlySet<number>): Ledger {
  return { ...ledger, debts: withoutDebts(ledger.debts, dropped) };
}

function settleOverlap(
  { ledger, tables, claims, earlier }: ReadRound,
  answers: Answers,
  notices: Notice[],
): Settled {
  const { debts, enterprises, decimals } = ledger;
  const books = booksAmong(tables);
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
