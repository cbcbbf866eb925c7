import type { i18n } from "i18next";
import type { CycleList } from "../analysis/cycles/cycleList";
import { cycleSteps } from "../tables/cycles";
import { ledgerRun, type FinishedRun, type LedgerRun } from "../tables/finishedRun";
import { RESULT_TABLES } from "../tables/resultTables";
import type { NamedTable } from "../tables/table";
import type { OnWritten, OutputFile } from "./chunks";
import { csvFile, type CsvFormName } from "./csv";
import { agreement } from "./documents/agreement";
import type { HtmlFile } from "./documents/page";
import { Statements } from "./documents/statements";
import { Transactions } from "./documents/transactions";
import { letterhead, type Heading, type Letterhead } from "./letterhead";
import { report } from "./report/report";
import { findingsOf, type ReportFindings, type ReportScenarios } from "./report/reportData";
import { fileTable, planTables } from "./resultFiles";
import { workbookFile, workbookHasCycles } from "./workbook/workbook";

export type DocumentOrder =
  | { readonly kind: "statement"; readonly enterprise: number }
  | { readonly kind: "statements" | "agreement" }
  | { readonly kind: "report"; readonly scenarios: ReportScenarios | null };

export type Order =
  | DocumentOrder
  | { readonly kind: "workbook" }
  | { readonly kind: "csv"; readonly table: string; readonly form: CsvFormName };

/** Makes every result file of a run, for the page and the command line alike. */
export class Outputs {
  #transactions?: Transactions;
  #findings?: ReportFindings;

  /** `cycles` is called only for an order that `needsCycles`, and must then return the finished decomposition. */
  constructor(
    private readonly finished: FinishedRun,
    private readonly cycles: (run: LedgerRun) => CycleList,
  ) {}

  /** Those that every run of this model writes. */
  get tables(): NamedTable[] {
    return planTables(this.finished);
  }

  /** The enterprises that get a statement. */
  get parties(): Int32Array {
    return this.transactions.parties;
  }

  needsCycles(order: Order): boolean {
    if (order.kind === "workbook") return workbookHasCycles(this.finished);
    return order.kind === "report" || (order.kind === "csv" && order.table === cycleSteps.name);
  }

  letterhead(heading: Heading, translator: i18n): Letterhead {
    return letterhead(ledgerRun(this.finished), heading, translator);
  }

  file(order: Order, head: Letterhead, onWritten?: OnWritten): OutputFile {
    switch (order.kind) {
      case "csv":
        return csvFile(this.table(order.table, this.cyclesFor(order)), order.form, onWritten);
      case "workbook":
        return workbookFile(this.finished, this.cyclesFor(order), head, onWritten);
      case "statements":
        return new Statements(this.run, this.transactions, head).zip(onWritten);
      default:
        return this.document(order, head);
    }
  }

  /** As one page of HTML. All the statements then follow one another, where `file` would zip them. */
  document(order: DocumentOrder, head: Letterhead): HtmlFile {
    const { run } = this;
    switch (order.kind) {
      case "statement":
        return new Statements(run, this.transactions, head).of(order.enterprise);
      case "statements":
        return new Statements(run, this.transactions, head).together();
      case "agreement":
        return agreement(run, this.transactions, head);
      case "report":
        this.#findings ??= findingsOf(run, this.cycles(run));
        return report(run, this.#findings, order.scenarios, head);
    }
  }

  private cyclesFor(order: Order): CycleList | undefined {
    return this.needsCycles(order) ? this.cycles(this.run) : undefined;
  }

  private table(name: string, cycles?: CycleList): NamedTable {
    const declaration = RESULT_TABLES.find((each) => each.name === name);
    if (!declaration?.models(this.finished.outcome.model)) throw new Error(`This plan has no ${name}`);
    return fileTable(declaration, this.finished, { cycles });
  }

  private get transactions(): Transactions {
    return (this.#transactions ??= new Transactions(this.run));
  }

  private get run(): LedgerRun {
    const run = ledgerRun(this.finished);
    if (!run) throw new Error("A bare network has no enterprises");
    return run;
  }
}
