import type { ReadTable } from "../entries/readTable";
import { spareColumns } from "../layout/spareColumns";
import type { Notice } from "../messages";
import type { RowReason } from "../rowNotes";
import { moneyUnits } from "./units";

const STRUCTURE: RowReason[] = ["heading", "subtotal", "partOfRow"];
const UNREMARKABLE: RowReason[] = ["blank", "header", ...STRUCTURE];

export function tableNotices(read: ReadTable): Notice[] {
  const { source, layout, answers, owner, tally } = read;
  const { name: table, encoding } = source;
  const notices = [...tally.notices];
  if (encoding && !encoding.startsWith("utf") && !answers.encoding)
    notices.push({ code: "encodingGuessed", table, encoding });
  if (tally.firstGarbled) notices.push({ code: "garbled", table, ...tally.firstGarbled });
  if (layout.remembered) notices.push({ code: "mappingRemembered", table });
  if (owner?.from === "title") notices.push({ code: "ownerFromTitle", table, owner: owner.name });
  const count = STRUCTURE.reduce((sum, reason) => sum + (tally.byReason.get(reason)?.count ?? 0), 0);
  if (count > 0)
    notices.push({
      code: "structure",
      table,
      count,
      levels: Math.max(2, tally.levels),
      proved: tally.isProved,
    });

  const either = tally.evidence.get("either");
  if (either && tally.evidence.size === 1 && !answers.decimal)
    notices.push({ code: "pointAssumed", table, ...either });
  const unit = moneyUnits(read).find(({ scale }) => scale !== null);
  if (unit) notices.push({ code: "scaledUnit", table, header: unit.header });

  if (layout.guessed.length > 0)
    notices.push({
      code: layout.kind === "ledger" ? "turnoversRead" : "amountGuessed",
      table,
      header: layout.guessed.map((column) => layout.headers[column]).join(" / "),
    });
  const { carried, ignored } = spareColumns(layout);
  for (const [code, columns] of [
    ["columnsCarried", carried],
    ["columnsIgnored", ignored],
  ] as const)
    if (columns.length > 0)
      notices.push({ code, table, headers: columns.map((column) => layout.headers[column]) });

  for (const [reason, { count, first }] of tally.byReason)
    // Rows that are left out unasked have a notice of their own, with their amount.
    if (!UNREMARKABLE.includes(reason) && (reason !== "paidOrVoid" || answers.status))
      notices.push({ code: "rows", table, reason, count, line: first.line, value: first.value });
  return notices;
}
