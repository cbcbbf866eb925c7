import type { i18n } from "i18next";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CycleList } from "../analysis/cycles/cycleList";
import { meansOf } from "../analysis/scenarios/comparison";
import { curveSolves, solveScenario } from "../analysis/scenarios/scenario";
import { Outputs, type Order } from "../export/outputs";
import { solveReportScenarios, type ReportScenarios } from "../export/report/reportData";
import { RESULT_FILES } from "../export/resultFiles";
import { isFictional } from "../project/sources";
import type { Work } from "../project/work";
import { ledgerRun, type FinishedRun, type LedgerRun } from "../tables/finishedRun";
import { warn } from "./output";
import { OutputFiles } from "./outputFiles";
import { showWriting } from "./progress";
import type { Extra, ResultOptions } from "./resultOptions";

/** Particulars given as options override those of a project file. */
export async function writeResults(
  finished: FinishedRun,
  work: Work,
  { folder, extras, form, particulars }: ResultOptions,
  output: OutputFiles,
  translator: i18n,
): Promise<void> {
  const run = ledgerRun(finished);
  let cycles: CycleList | undefined;
  const outputs = new Outputs(finished, (run) => (cycles ??= allCycles(run, translator)));
  const heading = {
    particulars: { ...work.particulars, ...particulars },
    fictional: isFictional(work.project.sources),
  };
  const head = outputs.letterhead(heading, translator);
  const leftOver = new Set<string>(RESULT_FILES.filter((name) => existsSync(join(folder, name))));
  const write = (order: Order): Promise<void> =>
    showWriting(translator, (onWritten) => {
      const { name, chunks } = outputs.file(order, head, (done) => onWritten(name, done));
      leftOver.delete(name);
      return output.write(join(folder, name), chunks);
    });

  for (const { name } of outputs.tables) await write({ kind: "csv", table: name, form });
  for (const extra of extras) {
    if (extra === "workbook") await write({ kind: extra });
    else if (run) await write(await orderFor(extra, run, form));
    else warn(translator.t("bareNetwork", { ns: "terminal", flag: `--${extra}` }));
  }
  if (leftOver.size > 0)
    warn(translator.t("leftOver", { ns: "terminal", folder, names: [...leftOver].join(", ") }));
}

async function orderFor(extra: Extra, run: LedgerRun, form: ResultOptions["form"]): Promise<Order> {
  if (extra === "cycles") return { kind: "csv", table: "cycles", form };
  if (extra === "remaining") return { kind: "csv", table: "remaining-debts", form };
  return extra === "report" ? { kind: extra, scenarios: await scenariosOf(run) } : { kind: extra };
}

function allCycles({ ledger, plan }: LedgerRun, translator: i18n): CycleList {
  const cycles = new CycleList(ledger, plan);
  cycles.cut();
  if (cycles.state === "cutShort") {
    const share = new Intl.NumberFormat(translator.language, { style: "percent" }).format(cycles.share);
    warn(translator.t("cycles.cutShort", { ns: "explore", share }));
  }
  return cycles;
}

async function scenariosOf({ ledger, model, settings }: LedgerRun): Promise<ReportScenarios | null> {
  const steps = solveReportScenarios({
    model,
    means: meansOf(ledger, settings),
    decimals: ledger.decimals,
    mostSolves: curveSolves({ enterprises: ledger.enterprises.count, debts: ledger.debts.count }),
    run: (scenario) => Promise.resolve(solveScenario(ledger, settings, scenario)),
  });
  for await (const { scenarios } of steps) if (scenarios) return scenarios;
  return null;
}
