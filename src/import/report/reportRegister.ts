import type { Answers } from "../answers";
import type { JoinedEntries } from "../entries/joinEntries";
import type { Notice } from "../messages";
import type { ReadingReport } from "../reading";
import type { CountedDebts } from "../register/countDebts";
import { describeVersions } from "../register/describeVersions";
import { Findings } from "../register/findings";
import type { Register } from "../register/register";
import type { RoundLedger } from "../register/roundLedger";
import { type CountedPart, joinedAccount, joinedEntries, rowIn } from "./convertedTrail";
import { compareTotals } from "./differences";

/** What the register has found in each currency. `counted` starts with the one that the round clears. */
export function reportRegister(
  sources: JoinedEntries["sources"],
  registers: readonly Register[],
  counted: readonly CountedDebts[],
  { ledger, rows }: RoundLedger,
  { corrections = [] }: Answers,
  notices: Notice[],
): Pick<ReadingReport, "doubts" | "assumed" | "differences" | "versions" | "trail"> {
  const inEach = <Found extends object>(of: (findings: Findings) => Found[]): Found[] =>
    counted.flatMap(({ findings }, i) =>
      of(findings).map((found) => (i > 0 ? { ...found, unit: registers[i].unit } : found)),
    );
  const cleared = [...registers.keys()].filter((i) => i === 0 || registers[i].rate);
  const parts = cleared.map((i, place): CountedPart => ({
    counted: counted[i],
    decimals: registers[i].decimals,
    ownDecimals: (ledger.debtCurrencies?.[place] ?? ledger).decimals,
    rate: registers[i].rate,
    rows: rows?.[place] ?? null,
  }));
  const differences = cleared.flatMap((i) => compareTotals(counted[i].claims, registers[i], notices));
  notices.push(...inEach((findings) => findings.notices));

  const results = corrections.map((_, index) => ({
    isApplied: counted.some(({ corrected }) => corrected.has(index)),
    debt:
      parts.map((part) => rowIn(part, part.counted.corrected.get(index) ?? -1)).find((row) => row >= 0) ??
      null,
  }));
  const unused = corrections.filter((_, index) => !results[index].isApplied);
  if (unused.length < corrections.length)
    notices.push({ code: "corrected", count: corrections.length - unused.length });
  for (const { after } of unused.slice(0, 1))
    notices.push({
      code: "correctionsUnused",
      count: unused.length,
      value: `${after.debtor.name} → ${after.creditor.name}`,
    });

  const names = Array.from(
    { length: Math.max(0, ...sources.keys()) + 1 },
    (_, index) => sources.get(index)?.source.name ?? "",
  );
  return {
    differences,
    doubts: inEach((findings) => findings.doubts),
    assumed: inEach((findings) => findings.safeAnswers),
    versions: describeVersions(
      counted.map(({ relations }, i) => ({ relations, register: registers[i] })),
      sources,
    ),
    trail: {
      account: joinedAccount(parts),
      entries: { ...joinedEntries(parts), sources: names },
      corrections: results,
    },
  };
}
