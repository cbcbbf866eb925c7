import { strToU8, zipSync } from "fflate";

/** `{ xml }` is a cell's type attribute and content, written out; `format` is a number format code. */
export type SheetCell = string | number | null | { value: number; format: string } | { xml: string };

interface Options {
  inline?: boolean;
  hidden?: string[];
  /** Ranges such as `A2:A3`, in every sheet. */
  merges?: string[];
  /** Attributes by row number, in every sheet. */
  rows?: Record<number, string>;
  /** Replaces or adds parts of the archive. */
  parts?: Record<string, string | Uint8Array>;
}

const escape = (text: string) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An `.xlsx` file with the given sheets. */
export function workbookOf(
  sheets: Record<string, SheetCell[][]>,
  { inline, hidden = [], merges = [], rows = {}, parts }: Options = {},
): Buffer {
  const strings: string[] = [];
  const formats: string[] = [];
  const content = (cell: NonNullable<SheetCell>) => {
    if (typeof cell === "number") return `><v>${cell}</v>`;
    if (typeof cell === "object")
      return "xml" in cell ? cell.xml : ` s="${formats.push(cell.format)}"><v>${cell.value}</v>`;
    const text = `<t xml:space="preserve">${escape(cell)}</t>`;
    return inline
      ? ` t="inlineStr"><is>${text}</is>`
      : ` t="s"><v>${strings.push(`<si>${text}</si>`) - 1}</v>`;
  };
  const rowXml = (cells: SheetCell[], row: number) =>
    `<row r="${row + 1}" ${rows[row + 1] ?? ""}>${cells.map((cell, i) => (cell === null ? "" : `<c r="${String.fromCharCode(65 + i)}${row + 1}"${content(cell)}</c>`)).join("")}</row>`;

  const names = Object.keys(sheets);
  const link = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  const state = (name: string) => (hidden.includes(name) ? "hidden" : "visible");
  const files = {
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</worksheet>`,
      ]),
    ),
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" state="${state(name)}" r:id="sheet${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => link(`sheet${i}`, "worksheet")).join("")}${link("strings", "sharedStrings")}${link("styles", "styles")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings.join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${escape(code)}"/>`).join("")}</numFmts><cellXfs><xf numFmtId="0"/>${formats.map((_, i) => `<xf numFmtId="${200 + i}"/>`).join("")}</cellXfs></styleSheet>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([path, data]) => [
    path,
    typeof data === "string" ? strToU8(data) : data,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}
