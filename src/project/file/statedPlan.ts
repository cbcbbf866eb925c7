// What a certified plan states for people to read: its totals and its tables.
import { z } from "zod";
import { csvChunks } from "../../export/csv";
import { planTables } from "../../export/resultFiles";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits, type Unit } from "../../ledger/money";
import type { Model } from "../../models/model";
import type { Solved } from "../../models/outcome";
import { flowsTable, isNetworkRun, type SolvedNetworkRun } from "../../tables/bareNetwork";
import type { SolvedRun } from "../../tables/run";
import type { NamedTable } from "../../tables/table";
import { CATALOGS } from "../../wording/catalogs";
import { ProjectError, validated } from "../problems";
import { statedByVersion1 } from "../v1/parts";
import type { ArchiveWriter } from "./archiveWriter";
import { compareTable, isSameNumber } from "./compareTable";
import type { UnpackedProject } from "./projectFile";

const PLAN = "plan.json";

const statementSchema = z.strictObject({
  fingerprint: z.string(),
  figures: z.record(z.string(), z.string().nullable()),
  tables: z.array(z.string()).optional(),
});

/** Amounts are exact decimal text. */
export interface PlanFigures extends Unit {
  readonly model: Model;
  readonly total: string;
  readonly cleared: string;
  readonly remaining: string;
  readonly borrowed: string;
  readonly barter: string;
  readonly transportCost: string;
  readonly objective: string;
  /** These two only with goods in lots. */
  readonly balancing?: string;
  readonly bound?: string;
}

export interface StatedPlan {
  readonly figures: PlanFigures;
  readonly tables: readonly NamedTable[];
}

export function statedPlanOf(run: SolvedRun | SolvedNetworkRun): StatedPlan {
  if (!isNetworkRun(run)) return { figures: planFigures(run.outcome, run.ledger), tables: planTables(run) };
  const figures = planFigures(run.outcome, { decimals: 0, scale: null, currency: null });
  return { figures, tables: [flowsTable(run, "file", CATALOGS.en)] };
}

export function planFigures(
  { model, totals }: Solved<unknown>,
  { decimals, scale, currency }: Pick<Ledger, "decimals" | keyof Unit>,
): PlanFigures {
  return {
    model,
    scale,
    currency,
    total: formatUnits(totals.total, decimals),
    cleared: formatUnits(totals.cleared, decimals),
    remaining: formatUnits(totals.remaining, decimals),
    borrowed: formatUnits(totals.borrowed, decimals),
    barter: formatUnits(totals.barter, decimals),
    transportCost: totals.transportCost,
    objective: totals.objective,
    ...(totals.lots && { balancing: formatUnits(totals.lots.balancing, decimals), bound: totals.lots.bound }),
  };
}

export async function addStatedPlan(
  archive: ArchiveWriter,
  { figures, tables }: StatedPlan,
  fingerprint: string,
): Promise<void> {
  await archive.addJson(PLAN, {
    fingerprint,
    figures,
    tables: tables.map(({ name }) => name),
  });
  for (const table of tables) await archive.add(pathOf(table.name), csvChunks(table));
}

export function statesPlan({ otherParts }: UnpackedProject): boolean {
  return otherParts.some((path) => path === PLAN || path.startsWith("plan/"));
}

/**
 * Everything that the file states must be true of the plan. It need not state everything: a later release may have
 * more figures, tables and columns. Throws a `ProjectError`.
 */
export async function checkStatedPlan(
  project: UnpackedProject,
  { figures, tables }: StatedPlan,
): Promise<void> {
  const { archive, work, otherParts } = project;
  const stated = validated(statementSchema, await archive.json(PLAN));
  if (stated.fingerprint !== project.fingerprint) throw new ProjectError({ code: "otherInputs" });

  const today = { figures, tables: tables.map(({ name }) => name) };
  const due =
    work.snapshot.version === 1
      ? statedByVersion1(today)
      : { ...today, tables: stated.tables ?? today.tables };
  compareFigures(stated.figures, due.figures);

  const stray = otherParts.find((part) => part !== PLAN && !due.tables.map(pathOf).includes(part));
  if (stray !== undefined) throw new ProjectError({ code: "added", part: stray });
  for (const name of due.tables) {
    const table = tables.find((each) => each.name === name);
    if (!table) throw new ProjectError({ code: "added", part: pathOf(name) });
    await compareTable(archive, pathOf(name), table);
  }
}

function compareFigures(stated: Record<string, string | null>, figures: PlanFigures): void {
  const actuals = new Map<string, string | null>(Object.entries(figures));
  for (const [figure, value] of Object.entries(stated)) {
    const actual = actuals.get(figure);
    if (actual === undefined) throw new ProjectError({ code: "invalid", place: `figures.${figure}` });
    if (!isSameNumber(value ?? "", actual ?? ""))
      throw new ProjectError({ code: "wrongFigure", figure, stated: value ?? "–", actual: actual ?? "–" });
  }
}

function pathOf(table: string): string {
  return `plan/${table}.csv`;
}
