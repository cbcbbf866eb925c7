import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { zipSync } from "fflate";
import { workbookOf } from "./workbookOf";

const WORDS = {
  en: {
    header: ["Counterparty", "Document", "Receivable", "Payable"],
    firms: ["Alder Mill", "Brook Farm Ltd", "Cinder Works", "Total Grain", "Elm Haulage"],
    documents: ["Invoice ", "K-"],
    totalFor: "Total for ",
    total: "Total",
  },
  ru: {
    header: ["Контрагент", "Договор", "Нам должны", "Мы должны"],
    firms: ['ООО "Бриз"', "Вяз", "АО Гранит", "Всего понемногу", "Дельта"],
    documents: ["Договор № ", "П-"],
    totalFor: "Итого по ",
    total: "Итого",
  },
};

type Line = (string | number | null)[];

const savedAs = (bookType: "biff8" | "ods" | "xlml") => (rows: Line[]) =>
  write(utils.book_new(utils.aoa_to_sheet(rows), "Report"), { type: "buffer", bookType }) as Buffer;
const htmlRow = (cells: Line) =>
  `<tr>${cells.map((cell) => `<td>${cell ?? ""}</td>`.replace("   ", "&nbsp;".repeat(3))).join("")}</tr>`;

const CONTAINERS = {
  csv: (_: Line[], text: string) => Buffer.from(text),
  zip: (_: Line[], text: string) => zipSync({ "report.csv": Buffer.from(text) }),
  xlsx: (rows: Line[]) => workbookOf({ Report: rows }),
  xls: savedAs("biff8"),
  ods: savedAs("ods"),
  xml: savedAs("xlml"),
  html: (rows: Line[]) => Buffer.from(`<html><table>${rows.map(htmlRow).join("")}</table></html>`),
};

/** For each counterparty, its documents: positive if it owes the owner. Small amounts invite coincidences. */
export const randomBooks = fc.array(
  fc.array(fc.constantFrom(1, 1, 2, 2, 3, 4, 5, -1, -2), { minLength: 1, maxLength: 3 }),
  { minLength: 2, maxLength: 5 },
);

export const randomLayout = fc.record({
  language: fc.constantFrom("en" as const, "ru" as const),
  container: fc.constantFrom(...(Object.keys(CONTAINERS) as (keyof typeof CONTAINERS)[])),
  /** What a subtotal is called. A `heading` has no figures. */
  subtotal: fc.constantFrom("none", "name", "totalFor", "nameTotal", "counted", "heading"),
  isAbove: fc.boolean(),
  /** What a document's row has in the party's column. */
  leaf: fc.constantFrom("party", "blank", "document"),
  documents: fc.nat(1),
  isIndented: fc.boolean(),
  hasSections: fc.boolean(),
  hasGaps: fc.boolean(),
  hasTotal: fc.constantFrom(true, true, true, false),
});

type Layout = typeof randomLayout extends fc.Arbitrary<infer Value> ? Value : never;

/** Prints the books of `O` as a report, and says what its debts are. */
export function report(
  books: number[][],
  layout: Layout,
): { bytes: Uint8Array; text: string; expected: string[] } {
  const words = WORDS[layout.language];
  const { subtotal, isIndented } = layout;
  const isAbove = layout.isAbove || subtotal === "counted" || subtotal === "heading";
  const leaf = subtotal === "none" ? "party" : layout.leaf;
  // With no level, label or total, nothing could tell a report from a plain list.
  const hasTotal = layout.hasTotal || (leaf === "document" && layout.documents === 1 && !isIndented);
  const sides = (amounts: number[]) =>
    [1, -1].map((sign) => amounts.reduce((sum, amount) => sum + Math.max(0, sign * amount), 0) || null);
  let serial = 0;

  function group(amounts: number[], place: number): Line[] {
    const firm = words.firms[place];
    const rows = amounts.map((amount): Line => {
      const document = `${words.documents[layout.documents]}${++serial}`;
      const name = { party: firm, blank: "", document }[leaf];
      const indent = isIndented && name && subtotal !== "none" ? "   " : "";
      return [indent + name, leaf === "document" ? null : document, ...sides([amount])];
    });
    if (subtotal === "none") return rows;
    const labels: Record<string, string> = {
      totalFor: words.totalFor + firm,
      nameTotal: `${firm} ${words.total}`,
      counted: `${firm} (${amounts.length})`,
    };
    const summary = [labels[subtotal] ?? firm, null, ...sides(subtotal === "heading" ? [] : amounts)];
    return [...(isAbove ? [summary, ...rows] : [...rows, summary]), ...(layout.hasGaps ? [[]] : [])];
  }

  const groups = books.map(group);
  const section = (name: string, from: number, to?: number): Line[] => [
    ...groups.slice(from, to).flat(),
    [words.totalFor + name, null, ...sides(books.slice(from, to).flat())],
  ];
  const body =
    layout.hasSections && books.length > 2
      ? [...section("North", 0, 2), ...section("South", 2)]
      : groups.flat();
  const rows = [words.header, ...body, ...(hasTotal ? [[words.total, null, ...sides(books.flat())]] : [])];
  const quoted = (cell: Line[number]) =>
    String(cell).includes('"') ? `"${String(cell).replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(quoted).join(";")).join("\n");
  const expected = books.flatMap((amounts, place) => {
    const [owed, owing] = sides(amounts);
    return [owed && `${words.firms[place]}>O ${owed}`, owing && `O>${words.firms[place]} ${owing}`].filter(
      (debt) => typeof debt === "string",
    );
  });
  return {
    bytes: CONTAINERS[layout.container](rows, text),
    text,
    expected,
  };
}
