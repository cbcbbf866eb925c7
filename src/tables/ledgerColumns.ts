// Columns that several tables make from a ledger.
import { AS_TEXT } from "../import/ownFiles";
import { debtId } from "../ledger/debts";
import { type Ledger, NO_PRICE } from "../ledger/ledger";
import { RATE_DECIMALS } from "../ledger/money";
import { QUANTITY_DECIMALS } from "../ledger/quantities";
import { type Catalog, type OwnHeader, type PlacedColumn, verbatim } from "./declaration";
import type { AmountCells, ByRow, DateCells, LabelCells, NumberCells, TextCells, Tone } from "./table";

type Role = "enterprise" | "debtor" | "creditor" | "seller" | "buyer" | "payer" | "payee";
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

/** What a good is counted in. */
export function measure({ measures = [] }: Ledger, good: ByRow): LabelCells {
  return { type: "label", labels: measures, at: good };
}

/** Quantities of different goods have no sum. */
export function quantity(at: ByRow): AmountCells {
  return { type: "amount", decimals: QUANTITY_DECIMALS, keep: 0, summed: false, at };
}

export function price({ priceDecimals }: Ledger, at: ByRow): AmountCells {
  return {
    type: "amount",
    decimals: priceDecimals,
    summed: false,
    at: (row) => (at(row) === NO_PRICE ? NaN : at(row)),
  };
}

/** A column for each party, in every medium. */
export function partyColumns({ enterprises }: Ledger, parties: PartiesByRole): PlacedColumn[] {
  return rolesOf(parties).map(([role, at]) => ({
    type: "enterprise",
    labels: enterprises.name,
    labelsInFiles: enterprises.key,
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

/** In a file, a header of the input that is among `ours` gets a prefix, so that it hides nothing from a script. */
export function inputHeader(header: string, ours: readonly string[]): OwnHeader {
  return verbatim(ours.includes(header) ? AS_TEXT + header : header);
}

/** For the screen and for files. */
export function attributeColumns(
  { enterprises }: Ledger,
  enterprise: ByRow,
  ours: readonly string[],
): PlacedColumn[] {
  return (enterprises.attributes ?? []).map(({ header, values }, i) => ({
    type: "text",
    values: { at: (row) => values[enterprise(row)] },
    screen: { id: `attribute${i}`, header },
    file: inputHeader(header, ours),
  }));
}

/** For files that are read back, if the ledger has a currency. */
export function currencyColumn({ currency }: Ledger): PlacedColumn {
  return { type: "label", labels: [currency ?? ""], at: () => 0, file: !!currency && "currency" };
}

function rolesOf(parties: PartiesByRole): [Role, ByRow][] {
  return Object.entries(parties) as [Role, ByRow][];
}

/** A debt's weight or minimum. The list is empty if the ledger lacks it. */
export function termCells(ledger: Ledger, name: "weight" | "minimum"): AmountCells[] {
  const units = ledger.debts[name];
  if (!units) return [];
  const at: ByRow = (debt) => units[debt];
  return name === "minimum"
    ? [{ ...money(ledger, at), hidesZero: true }]
    : [{ type: "amount", decimals: RATE_DECIMALS, keep: 0, summed: false, at }];
}

/** For the screen, if the organiser has corrected or added any debt. */
export function correctedColumn({ debts: { corrected } }: Ledger, { trail }: Catalog): PlacedColumn {
  return {
    type: "badge",
    labels: [trail.column.corrected],
    at: (debt) => (corrected?.[debt] ? 0 : -1),
    screen: corrected !== null && { id: "corrected", header: trail.column.header },
  };
}

export function dayCells(days: Int32Array): DateCells {
  return { type: "date", at: (row) => (days[row] > 0 ? days[row] : NaN) };
}

/** `prefix` keeps the row numbers of another currency's debts apart from those of the round. */
export function idCells({ debts }: Ledger, prefix = ""): TextCells {
  return { type: "text", values: { at: (debt) => debts.id?.at(debt) || prefix + debtId(debts, debt) } };
}
