import type { Answers } from "../../import/answers";
import type { Doubt } from "../../import/doubts";

/** The answers that give one choice to each of these doubts. Files that are added later are asked about anew. */
export function answersTo(doubts: readonly Doubt[], choice: string): Partial<Answers> {
  const tables = doubts.flatMap((doubt) =>
    "table" in doubt ? [[doubt.table, { [doubt.code]: choice }] as const] : [],
  );
  const round = doubts.flatMap((doubt) => ("table" in doubt ? [] : [[doubt.code, choice] as const]));
  return { ...Object.fromEntries(round), tables: Object.fromEntries(tables) };
}

/** The tables in which a doubt can be looked into. */
export function tablesOf(doubt: Doubt): string[] {
  if ("kept" in doubt) return [...new Set([doubt.source, ...doubt.kept, ...doubt.dropped])];
  if ("table" in doubt) return [doubt.table, ...("others" in doubt ? doubt.others : [])];
  return "source" in doubt ? [doubt.source] : [];
}

export function keyOf(doubt: Doubt): string {
  const subject = "table" in doubt ? [doubt.table, "other" in doubt && doubt.other] : [];
  return JSON.stringify([doubt.code, doubt.unit?.currency, ...subject]);
}
