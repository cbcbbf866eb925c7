// Rows and shared strings as spreadsheets write nearly all of them. Anything else is left to the XML parser.
// They earn their place: without them, solving an .xlsx of 300,000 invoices takes about 1.45 times the processor time.
import type { Attributes, Shortcut } from "./xml";

/** With no entity, no line end to normalise, and nothing that XML forbids. */
const TEXT = String.raw`([^<>&\0-\x08\x0b-\x1f\ufffe\uffff]*)`;
const STRING = `<t(?: xml:space="preserve")?>${TEXT}</t>`;
const ROW = /<row(?: [a-z][\w:]*="[\w:.]*")*>/y;
const ATTRIBUTE = / ([^=]+)="([^"]*)"/g;
const CELL = new RegExp(
  String.raw`<c(?: r="(\w+)")?(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(?:<v>${TEXT}</v>|<is>${STRING}</is>)?</c>)`,
  "y",
);
const SHARED_STRING = new RegExp(`<si>${STRING}</si>`, "y");
const NONE: Attributes = {};

type Groups = readonly [whole: string, ...groups: (string | undefined)[]];

function matchAt(pattern: RegExp, xml: string, at: number): Groups | null {
  pattern.lastIndex = at;
  return pattern.exec(xml) as Groups | null;
}

export const PLAIN_ROWS: Shortcut = {
  after: "</row>",
  read(xml, start, listener) {
    for (let at = start; ;) {
      const row = matchAt(ROW, xml, at);
      if (!row) return at;
      const cells: Groups[] = [];
      let end = at + row[0].length;
      for (let cell; (cell = matchAt(CELL, xml, end)); end += cell[0].length) cells.push(cell);
      if (!xml.startsWith(this.after, end)) return at;

      const attributes: Attributes = {};
      for (const [, name, value] of row[0].matchAll(ATTRIBUTE)) attributes[name] = value;
      listener.open?.("row", attributes);
      for (const cell of cells) {
        listener.open?.("c", { r: cell[1], s: cell[2], t: cell[3] });
        if (cell[4] !== undefined) listener.close?.("v", cell[4]);
        if (cell[5] !== undefined) listener.close?.("t", cell[5]);
        listener.close?.("c", "");
      }
      listener.close?.("row", "");
      at = end + this.after.length;
    }
  },
};

export const PLAIN_STRINGS: Shortcut = {
  after: "</si>",
  read(xml, start, listener) {
    let at = start;
    for (let item; (item = matchAt(SHARED_STRING, xml, at)); at += item[0].length) {
      listener.open?.("si", NONE);
      listener.close?.("t", item[1] ?? "");
      listener.close?.("si", "");
    }
    return at;
  },
};
