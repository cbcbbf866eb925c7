import type { i18n } from "i18next";
import type { CycleList } from "../analysis/cycles/cycleList";
import type { OnShare, OutputFile } from "./chunks";
import { csvFile, type CsvFormName } from "./csv";
import { cyclesTable } from "./cyclesTable";
import { agreement } from "./documents/agreement";
import { Transactions } from "./documents/transactions";
import type { HtmlFile } from "./documents/page";
import { Statements } from "./documents/statements";
import { ledgerRound, type FinishedRound, type LedgerRound } from "./finishedRound";
import { letterhead, type Heading, type Letterhead } from "./letterhead";
import { remainingDebts } from "./remainingDebts";
import { findingsOf, type Findings } from "./report/findings";
import { report } from "./report/report";
import type { ReportScenarios } from "./report/scenarios";
import { resultTables } from "./resultTables";
import type { Table } from "./table";
import { workbookFile, workbookHasCycles } from "./workbook/workbook";

export type DocumentOrder =
  | { readonly kind: "statement"; readonly enterprise: number }
  | { readonly kind: "statements" | "agreement" }
  | { readonly kind: "report"; readonly scenarios: ReportScenarios | null };

export type Order =
  | DocumentOrder
  | { readonly kind: "workbook" }
  /** One of `Outputs.tables`, `cycles` or `remaining-debts`. */
  | { readonly kind: "csv"; readonly table: string; readonly form: CsvFormName };

/** Makes every file that a round can leave in, for the page and the command line alike. */
export class Outputs {
  #transactions?: Transactions;
  #findings?: Findings;

  /** `cycles` is called only for an order that `needsCycles`, and must then give them cut to the end. */
  constructor(
    private readonly finished: FinishedRound,
    private readonly cycles: (round: LedgerRound) => CycleList,
  ) {}

  /** Those that every round of this model writes. */
  get tables(): Table[] {
    return resultTables(this.finished.input, this.finished.outcome);
  }

  /** The enterprises that get a statement. */
  get parties(): Int32Array {
    return this.transactions.parties;
  }

  needsCycles(order: Order): boolean {
    if (order.kind === "workbook") return workbookHasCycles(this.finished);
    return order.kind === "report" || (order.kind === "csv" && order.table === "cycles");
  }

  letterhead(heading: Heading, translator: i18n): Letterhead {
    return letterhead(ledgerRound(this.finished), heading, translator);
  }

  file(order: Order, head: Letterhead, onShare?: OnShare): OutputFile {
    switch (order.kind) {
      case "csv":
        return csvFile(this.table(order.table), order.form, onShare);
      case "workbook":
        return workbookFile(
          this.finished,
          this.needsCycles(order) ? this.cycles(this.round) : null,
          head,
          onShare,
        );
      case "statements":
        return new Statements(this.round, this.transactions, head).zip(onShare);
      default:
        return this.document(order, head);
    }
  }

  /** As one page of HTML. All the statements then follow one another, where `file` would zip them. */
  document(order: DocumentOrder, head: Letterhead): HtmlFile {
    const { round } = this;
    switch (order.kind) {
      case "statement":
        return new Statements(round, this.transactions, head).of(order.enterprise);
      case "statements":
        return new Statements(round, this.transactions, head).together();
      case "agreement":
        return agreement(round, this.transactions, head);
      case "report":
        this.#findings ??= findingsOf(round, this.cycles(round));
        return report(round, this.#findings, order.scenarios, head);
    }
  }

  private table(name: string): Table {
    if (name === "cycles") return cyclesTable(this.cycles(this.round));
    if (name === "remaining-debts") return remainingDebts(this.round);
    const table = this.tables.find((each) => each.name === name);
    if (!table) throw new Error(`This plan has no ${name}`);
    return table;
  }

  private get transactions(): Transactions {
    return (this.#transactions ??= new Transactions(this.round));
  }

  private get round(): LedgerRound {
    const round = ledgerRound(this.finished);
    if (!round) throw new Error("A bare network has no enterprises");
    return round;
  }
}
