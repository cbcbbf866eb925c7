// Which columns of a debt go on paper.
import type { SolvedRun } from "../../tables/run";
import { offsets } from "../../tables/offsets";
import type { Column } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import { isPrinted } from "../particulars";
import { documentTable } from "./printedColumns";

/** In the order in which an act names an obligation. */
const REFERENCES = ["contract", "document", "date", "due"];
const AMOUNTS = ["amount", "setOff", "vat_set_off", "remainder"];

export interface DebtColumns {
  readonly columns: readonly Column[];
  /** There is no room for a column of both parties, so one of them heads its rows instead. */
  readonly grouped: boolean;
}

export function debtColumns(run: SolvedRun, head: DocumentContext): DebtColumns {
  const { columns } = documentTable(offsets, run, head);
  const pick = (ids: readonly string[]): Column[] =>
    ids.flatMap((id) => columns.find((column) => column.id === id) ?? []);
  const references = pick(REFERENCES);
  const carried = columns.filter(
    ({ id, header }) => id.startsWith("carried") && isPrinted(header, head.particulars),
  );
  return {
    columns: [
      ...pick(needsNumbers(run) ? ["id"] : []),
      ...pick(["debtor", "creditor", "unconfirmed"]),
      ...references,
      ...carried,
      ...pick(AMOUNTS),
    ],
    grouped:
      references.length > 1 ||
      references.length + carried.length > 3 ||
      run.ledger.enterprises.address !== null,
  };
}

/** A number is needed for a debt that no document names. */
function needsNumbers({ ledger: { debts } }: SolvedRun): boolean {
  for (let debt = 0; debt < debts.count; debt++) if (!debts.document?.at(debt)) return true;
  return false;
}
