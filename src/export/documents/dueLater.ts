import { dueDay } from "../../ledger/age";
import { parseIsoDate } from "../../ledger/dates";
import type { SolvedRun } from "../../tables/run";
import type { DocumentContext } from "../documentContext";
import { effectiveDate } from "../particulars";

/** Warns if the documents would set off debts before they are due. That takes a cut-off later than their date, or none. */
export function dueLaterWarning(
  { ledger: { debts }, outcome: { plan } }: SolvedRun,
  head: DocumentContext,
): string | null {
  const effective = parseIsoDate(effectiveDate(head.particulars));
  if (effective <= 0 || plan.kind !== "settlement") return null;
  const early = plan.settled.filter((units, debt) => units > 0 && dueDay(debts, debt) > effective);
  if (early.length === 0) return null;
  const amount = head.format.money(early.reduce((sum, units) => sum + units));
  return head.t("dialog.dueLater", { amount: `${amount} ${head.unit}`.trim() });
}
