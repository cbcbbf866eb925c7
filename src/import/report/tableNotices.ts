import { formatUnits } from "../../ledger/money";
import { markByMinorUnit } from "../rows/minorUnit";
import { columnName } from "../rows/row";
import { moneyIn } from "../rows/tally";
import type { ReadTable } from "../entries/readTable";
import { isWithoutVat, namesMinimum } from "../layout/quantities";
import { attributeColumns, spareColumns } from "../layout/spareColumns";
import type { Notice } from "../messages";
import type { RowReason } from "../rowNotes";
import { moneyUnits } from "./units";

const STRUCTURE: RowReason[] = ["heading", "subtotal", "partOfRow"];
/** The notice that tells the amount, for money that is removed with no doubt. */
const OF_REMOVAL = {
  lessPaid: "paidDeducted",
  overpaid: "overpaid",
  payment: "postingsNetted",
  revised: "revisedLeftOut",
  vatOnAdvances: "vatOnAdvances",
} as const;
const UNREMARKABLE: string[] = ["blank", "header", ...STRUCTURE, ...Object.keys(OF_REMOVAL)];

export function tableNotices(read: ReadTable): Notice[] {
  const { source, layout, answers, owner, tally } = read;
  const { name: table, encoding } = source;
  const notices = [
    ...tally.notices,
    ...removalNotices(read),
    ...currencyNotices(read),
    ...offerNotices(read),
  ];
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
    notices.push({ code: markByMinorUnit(read, tally) ? "groupsAssumed" : "pointAssumed", table, ...either });
  const unit = moneyUnits(read).find(({ scale }) => scale !== null);
  if (unit) notices.push({ code: "scaledUnit", table, header: unit.header });

  if (layout.guessed.length > 0)
    notices.push({
      code: layout.kind === "ledger" ? "turnoversRead" : "amountGuessed",
      table,
      header: layout.guessed.map((column) => layout.headers[column]).join(" / "),
    });
  const { carried, ignored } = spareColumns(layout);
  const { paid, left, unknown, runningBalance } = read.qualifiers;
  const applied = [...Object.values(layout.columns), ...paid, left, ...unknown, runningBalance?.column];
  const isDirectory = layout.kind === "enterprises";
  const isIdle = (column: number): boolean => !applied.includes(column);
  for (const [code, columns] of [
    [
      isDirectory ? "attributesKept" : "columnsCarried",
      (isDirectory ? attributeColumns(layout) : carried).filter(isIdle),
    ],
    ["columnsIgnored", ignored.filter(isIdle)],
  ] as const)
    if (columns.length > 0)
      notices.push({ code, table, headers: columns.map((column) => layout.headers[column]) });

  for (const [reason, { count, first }] of tally.byReason)
    // Rows that are left out unasked have a notice of their own, with their amount.
    if (!UNREMARKABLE.includes(reason) && (reason !== "paidOrVoid" || answers.status))
      notices.push({ code: "rows", table, reason, count, line: first.line, value: first.value });
  return notices;
}

function offerNotices({ source, layout, entries }: ReadTable): Notice[] {
  if (!layout.isInQuantities) return [];
  const table = source.name;
  const [price, lot] = [layout.columns.price, layout.columns.lot].map(
    (column) => layout.headers[column ?? -1] ?? "",
  );
  const notices: Notice[] = [];
  if (isWithoutVat(price)) notices.push({ code: "priceWithoutVat", table, header: price });
  if (namesMinimum(lot) && entries.offers.some(({ measured }) => measured?.lot))
    notices.push({ code: "minimumAsLot", table, header: lot });
  return notices;
}

function removalNotices(read: ReadTable): Notice[] {
  const { source, tally, decimals } = read;
  return Object.entries(OF_REMOVAL).flatMap(([reason, code]): Notice[] => {
    const parts = tally.removed.filter((each) => each.reason === reason);
    if (parts.length === 0) return [];
    const units = parts.reduce((sum, each) => sum + moneyIn(each), 0);
    if (!Number.isFinite(units)) return [];
    const [{ line, column }] = parts;
    const count = parts.reduce((sum, each) => sum + each.count, 0);
    const amount = formatUnits(BigInt(units), decimals);
    return [{ code, table: source.name, line, count, amount, header: columnName(read, column ?? undefined) }];
  });
}

function currencyNotices({ source, layout, answers, tally, conventions, homeCurrency }: ReadTable): Notice[] {
  const table = source.name;
  const column = layout.columns.currency_amount;
  const notices: Notice[] =
    column === undefined ? [] : [{ code: "currencyAmountRead", table, header: layout.headers[column] }];
  const line = tally.firstBlankCurrency;
  if (line === null || !conventions.hasHomeCurrency || answers.homeCurrency) return notices;
  return [
    ...notices,
    homeCurrency
      ? { code: "homeCurrencyAssumed", table, line, currency: homeCurrency }
      : { code: "homeCurrencyUnnamed", table, line },
  ];
}
