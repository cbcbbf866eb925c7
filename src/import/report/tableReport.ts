import { formatUnits } from "../../ledger/money";
import { type ReadTable, totalValue } from "../entries/readTable";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import type { TableReport } from "../reading";
import { PREVIEW_ROWS, previewCells } from "../rows/row";
import { Tally } from "../rows/tally";
import { decimalQuestion } from "./tableQuestions";

/** `decimals` is null when the table's amounts cannot be added up. */
export function tableReport(
  { source, layout, answers, owner }: InputTable,
  read: ReadTable | undefined,
  decimals: number | null,
): TableReport {
  const { name, file, sheet, encoding } = source;
  const { kind, headerLine, headers, grid } = layout;
  // A level of a report has no column that the user could see.
  const columns = Object.fromEntries(
    Object.entries((read?.layout ?? layout).columns).filter(([, column]) => column < headers.length),
  );
  const tally = read?.tally ?? new Tally();
  const { accepted, setAside, rejected } = tally;
  const hasTotal =
    read && decimals !== null && Number.isFinite(tally.total) && (holdsDebts(read) || kind === "goods");
  const rawRows = grid.head.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
    line,
    cells: previewCells(cells),
    numbers: {},
    reason: null,
    level: 0,
    party: null,
  }));
  return {
    ...{ name, file, sheet, kind, encoding, headerLine, headers, columns, accepted, setAside, rejected },
    owner: owner && { name: owner.name, from: owner.from },
    used: read !== undefined,
    separator: grid.separator,
    decimal: answers.decimal ?? (read && decimalQuestion(read) ? null : (read?.conventions.mark ?? ".")),
    total: hasTotal ? formatUnits(BigInt(totalValue(read)), decimals) : null,
    notes: tally.takeNotes(),
    preview: read ? tally.preview : rawRows,
  };
}
