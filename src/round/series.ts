// The figures that a closed round leaves for the history of its series.
import { z } from "zod";
import { counterparts } from "../ledger/identity";
import { formatUnits } from "../ledger/money";
import { planFigures } from "../project/file/statedPlan";
import { validated } from "../project/problems";
import type { PastRound } from "../project/record";
import { ColumnReader, ColumnWriter } from "../project/snapshot/columnFile";
import { editionOf } from "../tables/editions";
import { figuresOf, ledgerIn, type FinishedRun } from "../tables/finishedRun";

/** By the name of each in a past round, the figure of an enterprise that it holds. */
const FIGURES = { total: "owesBefore", cleared: "paid", borrowed: "borrowed" } as const;

export type SeriesFigures = Record<keyof typeof FIGURES, string>;

const facts = z.object({ decimals: z.int().min(0).max(20) });

export function pastRoundOf(run: FinishedRun, name: string, closed: string): PastRound {
  const { enterprises, decimals } = ledgerIn(run);
  const writer = new ColumnWriter();
  writer.add("key", enterprises.key, enterprises.count);
  writer.add("taxId", enterprises.taxId, enterprises.count);
  for (const [column, figure] of Object.entries(FIGURES))
    writer.add(column, figuresOf(run)[figure], enterprises.count);
  const { scale, currency, total, cleared, borrowed } = planFigures(run);
  const editions = editionOf(run) ?? 1;
  return {
    name,
    closed,
    editions,
    scale,
    currency,
    total,
    cleared,
    borrowed,
    byEnterprise: writer.finish({ decimals }),
  };
}

/** One enterprise's figures in a past round. Null if it took no part. Throws a `ProjectError`. */
export async function pastFiguresOf(
  { byEnterprise }: PastRound,
  enterprise: { readonly key: string; readonly taxId: string },
): Promise<SeriesFigures | null> {
  const reader = await ColumnReader.open(byEnterprise, "series");
  const { decimals } = validated(facts, reader.facts);
  const [key, taxId] = [await reader.texts<string[]>("key", []), await reader.texts<string[]>("taxId", [])];
  const [row] = counterparts({ key: [enterprise.key], taxId: [enterprise.taxId] }, { key, taxId });
  if (row < 0) return null;
  const figure = async (column: keyof SeriesFigures): Promise<string> =>
    formatUnits((await reader.numbers(column, Float64Array))[row], decimals);
  return {
    total: await figure("total"),
    cleared: await figure("cleared"),
    borrowed: await figure("borrowed"),
  };
}

/** The same figures in a present plan. */
export function presentFiguresOf(run: FinishedRun, enterprise: number): SeriesFigures {
  const figure = (column: keyof SeriesFigures): string =>
    formatUnits(figuresOf(run)[FIGURES[column]][enterprise], ledgerIn(run).decimals);
  return { total: figure("total"), cleared: figure("cleared"), borrowed: figure("borrowed") };
}
