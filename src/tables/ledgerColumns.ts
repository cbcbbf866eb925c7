// Columns that several tables make from a ledger.
import {
  DEBT_DETAILS,
  DETAIL_NAMES,
  isTextDetail,
  type CarriedColumn,
  type DebtDetail,
} from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import { RATE_DECIMALS } from "../ledger/money";
import { verbatim, type Catalog, type PlacedColumn } from "./declaration";
import type { AmountCells, ByRow, LabelCells, NumberCells, TextCells, Tone } from "./table";

type Role = "enterprise" | "debtor" | "creditor" | "seller" | "buyer";
type PartiesByRole = Partial<Record<Role, ByRow>>;

export function money(
  { decimals }: Pick<Ledger, "decimals">,
  at: AmountCells["at"],
  tone?: Tone,
): AmountCells {
  return { type: "amount", decimals, at, tone };
}

export function share(part: ByRow, whole: ByRow): NumberCells {
  return { type: "share", at: (row) => Math.max(0, part(row)) / whole(row) };
}

export function good({ goods }: Ledger, at: ByRow): LabelCells {
  return { type: "label", labels: goods, at };
}

/** A column for each party, in every medium. */
export function partyColumns({ enterprises }: Ledger, parties: PartiesByRole): PlacedColumn[] {
  return rolesOf(parties).map(([role, at]) => ({
    type: "enterprise",
    labels: enterprises.name,
    at,
    screen: role,
    file: role,
    document: role,
  }));
}

/** For files, if the ledger has any tax ids. A document prints them under the names. */
export function taxIdColumns({ enterprises: { taxId } }: Ledger, parties: PartiesByRole): PlacedColumn[] {
  if (!taxId.some(Boolean)) return [];
  return rolesOf(parties).map(([role, at]) => ({ type: "label", labels: taxId, at, file: `${role}_id` }));
}

function rolesOf(parties: PartiesByRole): [Role, ByRow][] {
  return Object.entries(parties) as [Role, ByRow][];
}

/** The input's other columns, by debt. In a file, a header that `clashes` with one of ours gets a prefix. */
export function carriedColumns(
  { debts }: Ledger,
  clashes: (column: CarriedColumn) => boolean,
): PlacedColumn[] {
  return debts.carried.map((column, i) => {
    const { header, values } = column;
    const shown = { id: `carried${i}`, header };
    const file = verbatim(clashes(column) ? `input_${header}` : header);
    return { type: "text", values, minor: true, screen: shown, file, document: shown };
  });
}

/** One of `DEBT_DETAILS`, by debt. The list is empty if the ledger lacks it. */
export function detailCells(ledger: Ledger, name: DebtDetail): (TextCells | AmountCells)[] {
  if (isTextDetail(name)) {
    const values = ledger.debts[name];
    return values ? [{ type: "text", values, minor: true }] : [];
  }
  const units = ledger.debts[name];
  if (!units) return [];
  const at: ByRow = (debt) => units[debt];
  return DEBT_DETAILS[name].type === "money"
    ? [{ ...money(ledger, at), hidesZero: true }]
    : [{ type: "amount", decimals: RATE_DECIMALS, keep: 0, summed: false, at }];
}

/** The details that each table places by name. */
const PLACED_DETAILS: readonly DebtDetail[] = ["id", "weight", "minimum"];

/** A weight's header has the id `priority`. */
type WordedDetail = Exclude<DebtDetail, "weight">;

/** Every other detail appears in all media, after the other columns, under its text in `page.columns`. */
export const FURTHER_DETAILS = DETAIL_NAMES.filter(
  (name): name is WordedDetail => !PLACED_DETAILS.includes(name),
);

export function furtherDetailColumns(ledger: Ledger, words: Catalog): PlacedColumn[] {
  return FURTHER_DETAILS.flatMap((name) => {
    const head = { id: name, header: words.page.columns[name] };
    return detailCells(ledger, name).map((cells) => ({ ...cells, screen: head, file: head, document: head }));
  });
}
