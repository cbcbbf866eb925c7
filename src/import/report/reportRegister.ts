import { groupBy } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { Answers } from "../answers";
import type { JoinedEntries } from "../entries/joinEntries";
import type { Notice } from "../messages";
import type { ReadingReport } from "../reading";
import type { CountedDebts } from "../register/countDebts";
import { Findings } from "../register/findings";
import { compareTotals } from "./differences";

/** What the register has found in each currency. `counted` starts with the one that the round clears. */
export function reportRegister(
  { sources, currencies }: JoinedEntries,
  counted: readonly CountedDebts[],
  ledger: Ledger,
  { corrections = [] }: Answers,
  notices: Notice[],
): Pick<ReadingReport, "doubts" | "assumed" | "differences" | "versions" | "trail"> {
  const inEach = <Found extends object>(of: (findings: Findings) => Found[]): Found[] =>
    counted.flatMap(({ findings }, i) =>
      of(findings).map((found) => (i > 0 ? { ...found, unit: currencies[i].unit } : found)),
    );
  const [own] = counted;
  const differences = compareTotals(own.claims, { ...ledger, decimals: currencies[0].decimals }, notices);
  notices.push(...inEach((findings) => findings.notices));

  const results = corrections.map((_, index) => ({
    isApplied: counted.some(({ corrected }) => corrected.has(index)),
    debt: own.corrected.get(index) ?? null,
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
  const coin = 10 ** (currencies[0].decimals - ledger.decimals);
  const amount =
    coin === 1 ? own.entries.amount : own.entries.amount.map((units) => Math.round(units / coin));
  return {
    differences,
    doubts: inEach((findings) => findings.doubts),
    assumed: inEach((findings) => findings.safeAnswers),
    versions: groupBy(
      counted.flatMap(({ versions }) => versions),
      ({ earlier, later }) => `${earlier}\n${later}`,
    ).map(([first]) => first),
    trail: {
      account: own.account,
      entries: { ...own.entries, amount, sources: names },
      corrections: results,
    },
  };
}
