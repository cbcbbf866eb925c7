import { CFB } from "@e965/xlsx";
import { encode } from "./encode";

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);

function record(type: number, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat(parts);
  return Buffer.concat([words(type, data.length), data]);
}

/** A BIFF5 workbook in Windows-1251. 1C 7.7 names no code page. `cut` takes bytes off the end of its records. */
export function excel5(rows: (string | number)[][], { codePage = 0, cut = 0 } = {}): Buffer {
  const name = encode("Лист1", "windows-1251");
  const globals = (offset: number) =>
    Buffer.concat([
      record(0x809, words(0x500, 5, 0, 0)),
      ...(codePage ? [record(0x42, words(codePage))] : []),
      record(0xe0, Buffer.alloc(16)),
      record(0x85, words(offset, 0, 0), Buffer.of(name.length), name),
      record(0x0a),
    ]);
  const cells = rows.flatMap((row, r) =>
    row.map((cell, c) =>
      typeof cell === "number"
        ? record(0x203, words(r, c, 0), Buffer.from(Float64Array.of(cell).buffer))
        : record(0x204, words(r, c, 0, cell.length), encode(cell, "windows-1251")),
    ),
  );
  const sheet = [record(0x809, words(0x500, 0x10, 0, 0)), ...cells, record(0x0a)];
  const stream = Buffer.concat([globals(globals(0).length), ...sheet]);
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, "/Book", stream.subarray(0, stream.length - cut));
  return Buffer.from(CFB.write(container, { type: "buffer" }));
}
