import type { i18n } from "i18next";
import type { OnWritten, OutputFile } from "../base/chunks";
import { flowsTable, type SolvedNetworkRun } from "../tables/bareNetwork";
import { CATALOGS } from "../wording/catalogs";
import { csvFile } from "./csv";
import { documentContext, type Heading } from "./documentContext";
import type { Order } from "./outputs";
import { resultsWorkbook, summaryRows, summarySheet } from "./workbook/workbook";

/** The result files of a bare network: its flows, as CSV or in a workbook. */
export function networkFile(
  run: SolvedNetworkRun,
  order: Order,
  heading: Heading,
  translator: i18n,
  onWritten?: OnWritten,
): OutputFile {
  const head = documentContext(null, heading, translator);
  const flows = flowsTable(run, "file", CATALOGS[head.language]);
  if (order.kind === "csv" && order.table === flows.name) return csvFile(flows, order.form, onWritten);
  if (order.kind !== "workbook") throw new Error("A bare network has only its flows");
  const { model, totals } = run.outcome;
  const cost = { item: head.t("page:headline.cost"), units: BigInt(totals.objective) };
  return resultsWorkbook(summarySheet(summaryRows(model, [cost], head), 0, head), [flows], head, onWritten);
}
