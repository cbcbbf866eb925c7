import type { i18n } from "i18next";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CycleList } from "../analysis/cycles/cycleList";
import { resourcesOf } from "../analysis/scenarios/comparison";
import { curveSolves, scenarioLedger, ScenarioSolver, type Scenario } from "../analysis/scenarios/scenario";
import { contradictsFiles } from "../export/currency";
import { dueLaterWarning } from "../export/documents/dueLater";
import type { DocumentContext } from "../export/documentContext";
import { Outputs, type Order } from "../export/outputs";
import { documentKind, isPrinted } from "../export/particulars";
import { PDF_LIMITS } from "../export/pdf/limits";
import { solveReportScenarios, type ReportScenarios } from "../export/report/reportData";
import { RESULT_FILES } from "../export/resultFiles";
import { ownHeaders } from "../ledger/debts";
import { planFigures } from "../project/file/statedPlan";
import { isFictional } from "../project/sources";
import type { Work } from "../project/work";
import type { SolvedRun } from "../round/run";
import { suggestionsFor } from "../round/why";
import { editionOf, tieRuleOf } from "../tables/editions";
import { ledgerRun, type FinishedRun, type LedgerRun, wholeTotalsOf } from "../tables/finishedRun";
import { localDecimal } from "../wording/numbers";
import { withOptions } from "./documentOptions";
import { CommandError } from "./exit";
import { warn } from "./output";
import { OutputFiles } from "./outputFiles";
import { showWriting } from "./progress";
import type { Extra, ResultOptions } from "./resultOptions";

const TO_SIGN: readonly Extra[] = ["packets", "pdf", "statements", "agreement", "amendments"];

/** Particulars given as options override those of a project file. */
export async function writeResults(
  finished: SolvedRun,
  work: Work,
  options: ResultOptions,
  output: OutputFiles,
  translator: i18n,
): Promise<void> {
  const { folder, extras, form, documents, lender, suggest } = options;
  const run = ledgerRun(finished);
  let cycles: CycleList | undefined;
  const outputs = new Outputs(finished, ({ ledger, plan }, needed) =>
    cutUpTo(needed, (cycles ??= new CycleList(ledger, plan)), translator),
  );
  const particulars = withOptions(work.particulars, documents, documentKind(finished.outcome.model));
  const currency = run?.ledger.currency ?? null;
  if (currency && contradictsFiles(particulars.currency, currency)) {
    const message = translator.t("documents:dialog.otherCurrency", { currency });
    if (documents.currencyName !== undefined) throw new CommandError(message);
    warn(message);
  }
  if (run) requireChoices(run, options, translator);
  const heading = { particulars, fictional: isFictional(work.project.sources) };
  const head = outputs.documentContext(heading, translator);
  const leftOver = new Set<string>(RESULT_FILES.filter((name) => existsSync(join(folder, name))));
  const write = async (order: Order): Promise<void> => {
    const warnings: string[] = [];
    await showWriting(translator, async (onWritten) => {
      const file = outputs.file(order, head, (done) => onWritten(file.name, done));
      leftOver.delete(file.name);
      await output.write(join(folder, file.name), file.chunks);
      warnings.push(...(file.warnings?.() ?? []).map((warning) => `${file.name}: ${warning}`));
    });
    for (const warning of warnings) warn(warning);
  };

  for (const { name } of outputs.tables) await write({ kind: "csv", table: name, form });
  for (const extra of extras) {
    if (extra === "workbook") await write({ kind: extra });
    else if (run) for (const order of await ordersFor(extra, run, options, outputs, head)) await write(order);
    else warn(translator.t("bareNetwork", { ns: "terminal", flag: `--${extra}` }));
  }
  if (suggest && run)
    await write({ kind: "suggestions", suggestions: suggestionsFor(finished, suggest), form });
  else if (suggest) warn(translator.t("bareNetwork", { ns: "terminal", flag: "--suggest" }));
  if (extras.includes("remaining") && lender === undefined) warnOfLoans(finished, translator);
  const dueLater = run && extras.some((extra) => TO_SIGN.includes(extra)) && dueLaterWarning(run, head);
  if (dueLater) warn(dueLater);
  if (leftOver.size > 0)
    warn(translator.t("leftOver", { ns: "terminal", folder, names: [...leftOver].join(", ") }));
}

/** A slip in one of these flags would otherwise give other documents than were meant, in silence. */
function requireChoices(run: LedgerRun, { documents, edition }: ResultOptions, translator: i18n): void {
  const headers = ownHeaders(run.ledger.debts);
  const name = documents.printColumn?.find((chosen) => !isPrinted(chosen, { printedColumns: headers }));
  if (name !== undefined)
    throw new CommandError(
      translator.t("terminal:unknownColumn", { name, names: headers.join(", ") || "—" }),
    );
  const last = editionOf(run) ?? 0;
  if (edition && edition > last) throw new CommandError(translator.t("terminal:unknownEdition", { edition }));
}

function warnOfLoans(run: FinishedRun, translator: i18n): void {
  if (run.outcome.totals.borrowed === 0) return;
  warn(
    translator.t("terminal:loansNotCarried", {
      amount: localDecimal(planFigures(run).borrowed, translator.language),
    }),
  );
}

/** Warns of any file that cannot be made. */
async function ordersFor(
  extra: Extra,
  run: LedgerRun,
  { extras, form, lender, edition }: ResultOptions,
  outputs: Outputs,
  head: DocumentContext,
): Promise<Order[]> {
  switch (extra) {
    case "cycles":
      return [{ kind: "csv", table: "cycles", form }];
    case "remaining":
      return [{ kind: "csv", table: "remaining-debts", form, carrying: { lender: lender || undefined } }];
    case "report": {
      const order = { kind: extra, scenarios: await scenariosOf(run) };
      return extras.includes("pdf") ? [order, { kind: "pdf", of: order }] : [order];
    }
    case "reconciliation":
      if (outputs.papers(head).count({ kind: "reconciliations" }) > 0) return [{ kind: "reconciliations" }];
      warn(`reconciliation.zip: ${head.words.dialog.nobody.reconciliations.all}`);
      return [];
    case "amendments":
      if (outputs.papers(head, edition).count({ kind: extra }) > 0) return [{ kind: extra, edition }];
      warn(`amendments.zip: ${head.words.dialog.nobody.amendments.all}`);
      return [];
    case "pdf":
      return (["statements", "agreement", "amendments"] as const).flatMap((kind): Order[] => {
        const order = { kind, ...(kind === "amendments" && { edition }) };
        const papers = outputs.papers(head, order.edition);
        const isEmpty = papers.count({ kind }) === 0;
        if (isEmpty && kind === "amendments") return [];
        if (!isEmpty && papers.fitsPdf({ kind })) return [{ kind: "pdf", of: order }];
        const tooLong = head.t("pdf.tooLong", { limit: PDF_LIMITS.linesInFile });
        warn(`${kind}.pdf: ${isEmpty ? head.words.dialog.nobody.statements.all : tooLong}`);
        return [];
      });
    default:
      return [{ kind: extra }];
  }
}

function cutUpTo(needed: number, cycles: CycleList, translator: i18n): CycleList {
  const wasCutting = cycles.state === "cutting";
  cycles.cut(Infinity, needed);
  if (wasCutting && cycles.state === "cutShort") {
    const share = new Intl.NumberFormat(translator.language, { style: "percent" }).format(cycles.share);
    warn(translator.t("cycles.cutShort", { ns: "explore", share }));
  }
  return cycles;
}

async function scenariosOf(run: LedgerRun): Promise<ReportScenarios | null> {
  const { ledger, model, settings } = run;
  const totals = wholeTotalsOf(run);
  const isOwn = (scenario: Scenario): boolean =>
    scenario.model === model && scenario.pool === totals.pool && !scenario.lending;
  const solver = new ScenarioSolver(scenarioLedger(ledger), ledger.debts.count);
  const steps = solveReportScenarios({
    model,
    totals,
    isHeldBack: tieRuleOf(run) === "reduce",
    resources: resourcesOf(ledger, settings),
    decimals: ledger.decimals,
    mostSolves: curveSolves({ enterprises: ledger.enterprises.count, debts: ledger.debts.count }),
    run: (scenario) => Promise.resolve(isOwn(scenario) ? totals : solver.solve(settings, scenario)),
  });
  for await (const { scenarios } of steps) if (scenarios) return scenarios;
  return null;
}
