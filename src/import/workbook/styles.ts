import type { ZipEntry } from "../../base/unzip";
import { type NumberFormat, numberFormat } from "./formats";
import { readXml } from "./xml";

/** What a row takes from its first filled cell. */
export interface Look {
  readonly indent: number;
}

export const PLAIN_LOOK: Look = { indent: 0 };

export interface CellStyle extends Look {
  readonly format: NumberFormat;
}

/** A cell style as a workbook stores it. */
export interface StoredStyle {
  formatId: number;
  /** Absent for a built-in format. */
  code: string | undefined;
  indent: number;
}

/** The cell styles of an `.xlsx` file. */
export async function readStyles(part: ZipEntry | undefined): Promise<CellStyle[]> {
  const codes = new Map<number, string>();
  const styles: StoredStyle[] = [];
  let inCellStyles = false;
  await readXml(part, {
    open(name, { numFmtId, formatCode = "", indent }) {
      const formatId = Number(numFmtId);
      if (name === "numFmt") codes.set(formatId, formatCode);
      else if (name === "cellXfs") inCellStyles = true;
      else if (inCellStyles && name === "xf") styles.push({ formatId, code: codes.get(formatId), indent: 0 });
      else if (inCellStyles && name === "alignment" && styles.length > 0)
        styles[styles.length - 1].indent = Number(indent) || 0;
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return cellStyles(styles);
}

export async function cellStyles(stored: readonly StoredStyle[]): Promise<CellStyle[]> {
  const formats = new Map<string | number, NumberFormat>();
  const styles: CellStyle[] = [];
  for (const { formatId, code, indent } of stored) {
    const format = formats.get(code ?? formatId) ?? (await numberFormat(formatId, code));
    formats.set(code ?? formatId, format);
    styles.push({ format, indent });
  }
  return styles;
}
