import type { i18n } from "i18next";
import type { CycleList } from "../analysis/cycles/cycleList";
import type { InvitationList } from "../analysis/studies/invitations/list";
import type { Refusal } from "../analysis/studies/refusals/critical";
import type { Suggestion } from "../analysis/why/suggestions";
import { criticalList } from "../tables/critical";
import { cycleSteps } from "../tables/cycles";
import type { Carrying } from "../tables/declaration";
import { groupPairs } from "../tables/groups";
import { invitations } from "../tables/invitations";
import type { SolvedRun } from "../tables/run";
import { RESULT_TABLES } from "../tables/resultTables";
import { suggestionList } from "../tables/suggestions";
import type { NamedTable } from "../tables/table";
import type { OnWritten, StreamedFile } from "../base/chunks";
import { csvFile, type CsvFormName } from "./csv";
import { alone, type PaperDocument } from "./documents/document";
import { Transactions } from "./documents/transactions";
import { documentHtml, type HtmlFile } from "./html/page";
import { documentContext, type Heading, type DocumentContext } from "./documentContext";
import { Papers, type PaperOrder } from "./papers";
import { pdfFile } from "./pdf/pdfWriter";
import { report, type ReportOrder } from "./report/report";
import { CYCLES_FOR_REPORT, findingsOf, type ReportFindings } from "./report/reportData";
import { fileTable, planTables } from "./resultFiles";
import { workbookFile, workbookHasCycles } from "./workbook/workbook";

export type DocumentOrder = PaperOrder | ReportOrder;

export type Order =
  | DocumentOrder
  | { readonly kind: "pdf"; readonly of: DocumentOrder }
  | { readonly kind: "packets"; readonly enterprise?: number }
  | { readonly kind: "workbook" }
  | { readonly kind: "groups"; readonly form: CsvFormName }
  | { readonly kind: "suggestions"; readonly suggestions: readonly Suggestion[]; readonly form: CsvFormName }
  | { readonly kind: "invitations"; readonly list: InvitationList; readonly form: CsvFormName }
  | { readonly kind: "critical"; readonly refusals: readonly Refusal[]; readonly form: CsvFormName }
  | {
      readonly kind: "csv";
      readonly table: string;
      readonly form: CsvFormName;
      readonly carrying?: Carrying;
    };

/** Makes every result file of a run, for the page and the command line alike. */
export class Outputs {
  #transactions?: Transactions;
  #findings?: ReportFindings;

  /** `cycles` must return a decomposition that has finished, or has found the `needed` number. */
  constructor(
    private readonly run: SolvedRun,
    private readonly cycles: (run: SolvedRun, needed: number) => CycleList,
  ) {}

  /** Those that every run of this model writes. */
  get tables(): NamedTable[] {
    return planTables(this.run);
  }

  /** `edition` may be an earlier one than the run's own. */
  papers(head: DocumentContext, edition?: number): Papers {
    const earlier = edition ? this.run.standing?.earlier.at(edition - 1) : undefined;
    if (earlier)
      return new Papers(
        earlier,
        new Transactions(earlier),
        documentContext(earlier, head, head.translator),
        `-${String(edition)}`,
      );
    return new Papers(this.run, (this.#transactions ??= new Transactions(this.run)), head);
  }

  cyclesNeeded(order: Order): number {
    if (order.kind === "pdf") return this.cyclesNeeded(order.of);
    if (order.kind === "report") return CYCLES_FOR_REPORT;
    const listsThem =
      order.kind === "workbook"
        ? workbookHasCycles(this.run)
        : order.kind === "csv" && order.table === cycleSteps.name;
    return listsThem ? Infinity : 0;
  }

  documentContext(heading: Heading, translator: i18n): DocumentContext {
    return documentContext(this.run, heading, translator);
  }

  file(order: Order, head: DocumentContext, onWritten?: OnWritten): StreamedFile {
    switch (order.kind) {
      case "csv":
        return csvFile(this.table(order.table, this.cyclesFor(order), order.carrying), order.form, onWritten);
      case "suggestions":
        return csvFile(fileTable(suggestionList(order.suggestions), this.run), order.form);
      case "invitations":
        return csvFile(fileTable(invitations(order.list), this.run), order.form);
      case "critical":
        return csvFile(fileTable(criticalList(order.refusals), this.run), order.form);
      case "groups":
        return csvFile(fileTable(groupPairs(head.particulars.groupBy), this.run), order.form);
      case "workbook":
        return workbookFile(this.run, this.cyclesFor(order), head, onWritten);
      case "statements":
        return this.papers(head).statementsZip(onWritten);
      case "reconciliations":
      case "amendments":
        return this.papers(head, order.edition).zip(order.kind, onWritten);
      case "packets":
        return this.papers(head).packets(order.enterprise, onWritten);
      case "pdf":
        return order.of.kind === "report"
          ? pdfFile(alone(this.report(order.of, head)), head)
          : this.papers(head, order.of.edition).pdf(order.of);
      default:
        return this.document(order, head);
    }
  }

  /** As one page of HTML. All the statements then follow one another, where `file` would zip them. */
  document(order: DocumentOrder, head: DocumentContext): HtmlFile {
    return order.kind === "report"
      ? documentHtml(this.report(order, head), head)
      : this.papers(head, order.edition).html(order);
  }

  report(order: ReportOrder, head: DocumentContext): PaperDocument {
    this.#findings ??= findingsOf(this.run, this.cycles(this.run, CYCLES_FOR_REPORT));
    return report(this.run, this.#findings, order, head);
  }

  private cyclesFor(order: Order): CycleList | undefined {
    return this.cyclesNeeded(order) > 0 ? this.cycles(this.run, Infinity) : undefined;
  }

  private table(name: string, cycles?: CycleList, carrying?: Carrying): NamedTable {
    const declaration = RESULT_TABLES.find((each) => each.name === name);
    if (!declaration || declaration.models?.(this.run.outcome.model) === false)
      throw new Error(`This plan has no ${name}`);
    return fileTable(declaration, this.run, { cycles, carrying });
  }
}
