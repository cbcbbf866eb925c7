// The doubts that no longer stop the round: the user has answered them, or they have taken their safe answer.

import { answersFor, type Answers, type TableAnswers } from "../../import/answers";
import { choicesFor, TABLE_DOUBTS, type Doubt } from "../../import/doubts";
import type { ReadingReport } from "../../import/reading";
import { ROUND_DOUBTS } from "../../import/roundDoubts";

export interface SettledDoubt {
  readonly code: Doubt["code"];
  /** Null for a doubt about the whole round. */
  readonly table: string | null;
  readonly answer: string;
  readonly choices: readonly string[];
  /** What has taken the safe answer, in each currency. Empty if the answer is the user's. */
  readonly assumed: readonly Doubt[];
}

export function settledDoubts(answers: Answers, { tables, assumed }: ReadingReport): SettledDoubt[] {
  return [
    ...settledInRound(answers, assumed),
    ...tables.flatMap(({ name, file, sheet, used }) =>
      used ? settledInTable(name, answersFor(answers, file, sheet), assumed) : [],
    ),
  ];
}

export function settledInRound(answers: Answers, assumed: readonly Doubt[]): SettledDoubt[] {
  return settled(ROUND_DOUBTS, null, answers, assumed);
}

export function settledInTable(
  table: string,
  answers: TableAnswers,
  assumed: readonly Doubt[],
): SettledDoubt[] {
  const own = assumed.filter((doubt) => "table" in doubt && doubt.table === table);
  return settled(TABLE_DOUBTS, table, answers, own);
}

function settled<Code extends Doubt["code"]>(
  doubts: Record<Code, readonly string[]>,
  table: string | null,
  answers: Partial<Record<NoInfer<Code>, string>>,
  taken: readonly Doubt[],
): SettledDoubt[] {
  return (Object.keys(doubts) as Code[]).flatMap((code): SettledDoubt[] => {
    const answer = answers[code];
    if (answer) return [{ code, table, answer, choices: doubts[code], assumed: [] }];
    const assumed = taken.filter((doubt) => doubt.code === code);
    if (assumed.length === 0) return [];
    const choices = choicesFor(assumed[0]);
    return [{ code, table, answer: choices[0], choices, assumed }];
  });
}

/** With no choice, the doubt is open again. */
export function withChoice(
  answers: Answers,
  { code, table }: SettledDoubt,
  choice: string | undefined,
): Answers {
  if (table === null) return { ...answers, [code]: choice };
  return { ...answers, tables: { ...answers.tables, [table]: { ...answers.tables[table], [code]: choice } } };
}
