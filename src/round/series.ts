// The figures that a closed round leaves for the history of its series.
import { z } from "zod";
import { counterparts } from "../ledger/identity";
import { formatUnits } from "../ledger/money";
import { validated } from "../project/problems";
import type { PastRound } from "../project/record";
import { ColumnReader, ColumnWriter } from "../project/snapshot/columnFile";
import { editionOf } from "../tables/editions";
import { type SolvedRun, wholeFiguresOf, wholeTotalsOf } from "../tables/run";

export type SeriesFigures = Record<"total" | "cleared" | "borrowed", string>;

function byEnterpriseOf(run: SolvedRun): Record<keyof SeriesFigures, Float64Array> {
  const { owesBefore, paid, borrowed } = wholeFiguresOf(run);
  return { total: owesBefore, cleared: paid, borrowed };
}

const facts = z.object({ decimals: z.int().min(0).max(20) });

export function pastRoundOf(run: SolvedRun, name: string, closed: string): PastRound {
  const { enterprises, decimals, scale, currency } = run.ledger;
  const writer = new ColumnWriter();
  writer.add("key", enterprises.key, enterprises.count);
  writer.add("taxId", enterprises.taxId, enterprises.count);
  for (const [column, units] of Object.entries(byEnterpriseOf(run)))
    writer.add(column, units, enterprises.count);
  const editions = editionOf(run) ?? 1;
  return {
    name,
    closed,
    editions,
    scale,
    currency,
    ...presentFiguresOf(run, null),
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

/** The same figures in a present plan: of one enterprise, or in all. */
export function presentFiguresOf(run: SolvedRun, enterprise: number | null): SeriesFigures {
  const figure = (column: keyof SeriesFigures): string =>
    formatUnits(
      enterprise === null ? wholeTotalsOf(run)[column] : byEnterpriseOf(run)[column][enterprise],
      run.ledger.decimals,
    );
  return { total: figure("total"), cleared: figure("cleared"), borrowed: figure("borrowed") };
}
