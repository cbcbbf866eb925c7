import type { i18n } from "i18next";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CycleList } from "../analysis/cycles/cycleList";
import { BY_COMMUNITY, groupingIds } from "../analysis/groups/grouping";
import {
  curveSolves,
  lendingUnder,
  variantLedger,
  VariantSolver,
  type Variant,
} from "../analysis/variants/variant";
import type { OnWritten, StreamedFile } from "../base/chunks";
import { networkFile } from "../export/bareNetwork";
import { contradictsFiles } from "../export/currency";
import { dueLaterWarning } from "../export/documents/dueLater";
import type { DocumentContext } from "../export/documentContext";
import { Outputs, type Order } from "../export/outputs";
import { isPrinted } from "../export/particulars";
import { PDF_LIMITS } from "../export/pdf/limits";
import { solveReportVariants, type ReportVariants } from "../export/report/reportData";
import { RESULT_FILES } from "../export/resultFiles";
import { headerKey } from "../import/layout/headers";
import { ownHeaders } from "../ledger/debts";
import { planFigures } from "../project/file/statedPlan";
import { isFictional } from "../project/sources";
import type { Work } from "../project/work";
import { suggestionsFor } from "../round/why";
import type { SolvedNetworkRun } from "../tables/bareNetwork";
import { editionOf, tieRuleOf } from "../tables/editions";
import { type SolvedRun, wholeTotalsOf } from "../tables/run";
import { localDecimal } from "../wording/numbers";
import { CommandError } from "./exit";
import { warn } from "./output";
import { OutputFiles } from "./outputFiles";
import { showWriting } from "./progress";
import type { Extra, ResultOptions } from "./resultOptions";
import { decisionsFor, type Found, runStudy, sourceOf } from "./studies";

export interface WantedResults extends ResultOptions {
  readonly found: Found;
}

const TO_SIGN: readonly Extra[] = ["packets", "pdf", "statements", "agreement", "amendments"];

export async function writeResults(
  run: SolvedRun,
  work: Work,
  options: WantedResults,
  output: OutputFiles,
  translator: i18n,
): Promise<void> {
  const { folder, extras, form, documents, lender, suggest, critical, groupBy, found } = options;
  let cycles: CycleList | undefined;
  const outputs = new Outputs(run, ({ ledger, outcome: { plan } }, needed) =>
    cutUpTo(needed, (cycles ??= new CycleList(ledger, plan)), translator),
  );
  const particulars = {
    ...work.particulars,
    ...(groupBy !== undefined && { groupBy: groupingNamed(groupBy, run, translator) }),
  };
  const currency = run.ledger.currency;
  if (currency && contradictsFiles(particulars.currency, currency)) {
    const message = translator.t("documents:dialog.otherCurrency", { currency });
    if (documents.currencyName !== undefined) throw new CommandError(message);
    warn(message);
  }
  requireChoices(run, options, translator);
  const heading = { particulars, fictional: isFictional(work.project.sources) };
  const head = outputs.documentContext(heading, translator);
  const files = new ResultFolder(folder, output, translator);
  const write = (order: Order): Promise<void> =>
    files.write((onWritten) => outputs.file(order, head, onWritten));

  for (const { name } of outputs.tables) await write({ kind: "csv", table: name, form });
  for (const extra of extras) {
    if (extra === "workbook") await write({ kind: extra });
    else if (extra === "report") {
      const decisions = await decisionsFor(run, work, found, particulars.groupBy, translator);
      const order = { kind: extra, variants: await variantsOf(run), decisions };
      await write(order);
      if (extras.includes("pdf")) await write({ kind: "pdf", of: order });
    } else for (const order of ordersFor(extra, options, outputs, head)) await write(order);
  }
  if (groupBy !== undefined) await write({ kind: "groups", form });
  if (suggest) await write({ kind: "suggestions", suggestions: suggestionsFor(run, suggest), form });
  if (found.invitation) await write({ kind: "invitations", list: found.invitation.list, form });
  if (critical) {
    const request = { kind: "critical", choices: run, count: critical } as const;
    const { refusals, isComplete, isEstimate } = await runStudy(request, sourceOf(run, work), translator);
    await write({ kind: "critical", refusals, form });
    if (isEstimate) warn(`critical.csv: ${translator.t("decisions:inLots")}`);
    if (!isComplete) warn(`critical.csv: ${translator.t("decisions:critical.incomplete")}`);
  }
  if (extras.includes("remaining") && lender === undefined) warnOfLoans(run, translator);
  const dueLater = extras.some((extra) => TO_SIGN.includes(extra)) && dueLaterWarning(run, head);
  if (dueLater) warn(dueLater);
  files.warnOfLeftOver();
}

export async function writeNetworkResults(
  run: SolvedNetworkRun,
  work: Work,
  { folder, extras, form, suggest, groupBy }: ResultOptions,
  output: OutputFiles,
  translator: i18n,
): Promise<void> {
  const heading = { particulars: work.particulars, fictional: isFictional(work.project.sources) };
  const files = new ResultFolder(folder, output, translator);
  const write = (order: Order): Promise<void> =>
    files.write((onWritten) => networkFile(run, order, heading, translator, onWritten));
  await write({ kind: "csv", table: "flows", form });
  for (const extra of [...extras, ...(suggest ? ["suggest"] : []), ...(groupBy ? ["group-by"] : [])]) {
    if (extra === "workbook") await write({ kind: extra });
    else warn(translator.t("terminal:bareNetwork", { flag: `--${extra}` }));
  }
  files.warnOfLeftOver();
}

/** Writes result files, and knows which of an earlier run's they have not replaced. */
class ResultFolder {
  private readonly leftOver: Set<string>;

  constructor(
    private readonly folder: string,
    private readonly output: OutputFiles,
    private readonly translator: i18n,
  ) {
    this.leftOver = new Set(RESULT_FILES.filter((name) => existsSync(join(folder, name))));
  }

  async write(make: (onWritten: OnWritten) => StreamedFile): Promise<void> {
    const warnings: string[] = [];
    await showWriting(this.translator, async (onWritten) => {
      const file = make((done) => onWritten(file.name, done));
      this.leftOver.delete(file.name);
      await this.output.write(join(this.folder, file.name), file.chunks);
      warnings.push(...(file.warnings?.() ?? []).map((warning) => `${file.name}: ${warning}`));
    });
    for (const warning of warnings) warn(warning);
  }

  warnOfLeftOver(): void {
    const { folder, leftOver, translator } = this;
    if (leftOver.size > 0)
      warn(translator.t("terminal:leftOver", { folder, names: [...leftOver].join(", ") }));
  }
}

/** A slip in one of these flags would otherwise give other documents than were meant, in silence. */
function requireChoices(run: SolvedRun, { documents, edition }: ResultOptions, translator: i18n): void {
  const headers = ownHeaders(run.ledger.debts);
  const name = documents.printColumn?.find((chosen) => !isPrinted(chosen, { printedColumns: headers }));
  if (name !== undefined)
    throw new CommandError(
      translator.t("terminal:unknownColumn", { name, names: headers.join(", ") || "—" }),
    );
  const last = editionOf(run) ?? 0;
  if (edition && edition > last) throw new CommandError(translator.t("terminal:unknownEdition", { edition }));
}

/** A column of the user's own comes before the communities. */
function groupingNamed(name: string, { loaded }: SolvedRun, translator: i18n): string {
  const ids = groupingIds(loaded.ledger);
  const names = ids.map((id) => (id === BY_COMMUNITY ? "community" : id));
  const found = names.findIndex((each) => headerKey(each) === headerKey(name));
  if (found >= 0) return ids[found];
  throw new CommandError(translator.t("terminal:unknownGrouping", { name, names: names.join(", ") }));
}

function warnOfLoans(run: SolvedRun, translator: i18n): void {
  if (run.outcome.totals.borrowed === 0) return;
  warn(
    translator.t("terminal:loansNotCarried", {
      amount: localDecimal(planFigures(run.outcome, run.ledger).borrowed, translator.language),
    }),
  );
}

/** Warns of any file that cannot be made. */
function ordersFor(
  extra: Exclude<Extra, "workbook" | "report">,
  { form, lender, edition }: ResultOptions,
  outputs: Outputs,
  head: DocumentContext,
): Order[] {
  switch (extra) {
    case "cycles":
      return [{ kind: "csv", table: "cycles", form }];
    case "remaining":
      return [{ kind: "csv", table: "remaining-debts", form, carrying: { lender: lender || undefined } }];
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

async function variantsOf(run: SolvedRun): Promise<ReportVariants | null> {
  const { ledger, settings } = run;
  const { model } = run.outcome;
  const totals = wholeTotalsOf(run);
  const isOwn = (variant: Variant): boolean =>
    variant.model === model && variant.pool === totals.pool && !variant.lending;
  const solver = new VariantSolver(variantLedger(ledger), ledger.debts.count);
  const steps = solveReportVariants({
    model,
    totals,
    isHeldBack: tieRuleOf(run) === "reduce",
    lending: lendingUnder(settings),
    decimals: ledger.decimals,
    mostSolves: curveSolves({ enterprises: ledger.enterprises.count, debts: ledger.debts.count }),
    run: (variant) => Promise.resolve(isOwn(variant) ? totals : solver.solve(settings, variant)),
  });
  for await (const { variants } of steps) if (variants) return variants;
  return null;
}
