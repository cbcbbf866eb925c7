import type { NumberFormat } from "./formats";
import type { CellRules } from "./rules";
import { isTrue, readXml } from "./xml";
import type { ZipEntry } from "./zip";

/** What a row takes from its first filled cell. */
export interface Look {
  readonly indent: number;
  readonly bold: boolean;
}

export const PLAIN_LOOK: Look = { indent: 0, bold: false };

export interface CellStyle extends Look {
  readonly format: NumberFormat;
}

/** A cell style as a workbook stores it. */
export interface StoredStyle {
  formatId: number;
  /** Absent for a built-in format. */
  code: string | undefined;
  indent: number;
  bold: boolean;
}

/** The cell styles of an `.xlsx` file. */
export async function readStyles(part: ZipEntry | undefined, rules: CellRules): Promise<CellStyle[]> {
  const codes = new Map<number, string>();
  const boldFonts: boolean[] = [];
  const styles: StoredStyle[] = [];
  let list = "";
  await readXml(part, {
    open(name, { numFmtId, formatCode = "", fontId, indent, val = "1" }) {
      const formatId = Number(numFmtId);
      if (name === "numFmt") codes.set(formatId, formatCode);
      else if (name === "cellXfs" || name === "fonts") list = name;
      else if (list === "fonts" && name === "font") boldFonts.push(false);
      else if (list === "fonts" && name === "b") boldFonts[boldFonts.length - 1] = isTrue(val);
      else if (list === "cellXfs" && name === "xf")
        styles.push({
          formatId,
          code: codes.get(formatId),
          indent: 0,
          bold: boldFonts[Number(fontId)] ?? false,
        });
      else if (list === "cellXfs" && name === "alignment" && styles.length > 0)
        styles[styles.length - 1].indent = Number(indent) || 0;
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return cellStyles(styles, rules);
}

export async function cellStyles(stored: readonly StoredStyle[], rules: CellRules): Promise<CellStyle[]> {
  const formats = new Map<string | number, NumberFormat>();
  const styles: CellStyle[] = [];
  for (const { formatId, code, indent, bold } of stored) {
    const format = formats.get(code ?? formatId) ?? (await rules.numberFormat(formatId, code));
    formats.set(code ?? formatId, format);
    styles.push({ format, indent, bold });
  }
  return styles;
}
