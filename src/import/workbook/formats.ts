import type { Cell } from "../grid";
import { currencyOf } from "../values/currencies";
import { readXml } from "./xml";
import type { ZipEntry } from "./zip";

/** What a number's format adds to its meaning. */
export interface NumberFormat {
  readonly date: boolean;
  /** A format of zeros keeps the leading zeros of a tax id. */
  readonly width: number;
  readonly currency: string | null;
}

const GENERAL: NumberFormat = { date: false, width: 0, currency: null };
/** The end of the year 9999. */
const LAST_DAY = 2_958_466;

/** The format of each cell style. */
export async function readFormats(styles: ZipEntry | undefined): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await readXml(styles, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "numFmt") custom.set(id, formatOf(formatCode));
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles)
        formats.push(custom.get(id) ?? { ...GENERAL, date: id >= 14 && id <= 22 });
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}

function formatOf(code: string): NumberFormat {
  const [positive] = code.split(";");
  const bare = positive.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  const literal = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*]./g, "$1")
    .replace(/["\\#0?,()\s-]/g, "");
  return {
    date: /[dmy]/i.test(bare),
    width: /^0+$/.test(positive) ? positive.length : 0,
    currency: currencyOf(literal),
  };
}

/** `epoch` is the day that the workbook numbers 0, in milliseconds. */
export function numberCell(stored: string, epoch: number, format = GENERAL): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  if (format.date && value >= 0 && value < LAST_DAY)
    return new Date(epoch + Math.round(value * 86_400) * 1000)
      .toISOString()
      .replace(/T00:00:00.*|\.000Z/, "")
      .replace("T", " ");
  // Past 15 digits, a fraction is the noise of binary arithmetic, which the spreadsheet itself never shows.
  const text = /^\d+$/.test(stored)
    ? stored.padStart(format.width, "0")
    : String(Math.abs(value) < 1e13 ? Number(value.toPrecision(15)) : value);
  return { text, currency: format.currency };
}

export function epochOf(date1904: string | undefined): number {
  return date1904 === "1" || date1904 === "true" ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}
