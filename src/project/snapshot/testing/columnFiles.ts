// Column files taken apart and put together without the code under test, as docs/project-format.md describes them.
export interface StoredColumn {
  encoding: string;
  blocks: Uint8Array[];
}

export interface ColumnFile {
  facts;
  columns: Record<string, StoredColumn>;
}

const ARRAYS = { u8: Uint8Array, i32: Int32Array, f64: Float64Array };

export const numbers = (encoding: keyof typeof ARRAYS, ...values: number[]): StoredColumn => ({
  encoding,
  blocks: [new Uint8Array(new ARRAYS[encoding](values).buffer)],
});

export const texts = (list: string[]): StoredColumn =>
  textBlocks({ lengths: list.map(({ length }) => length), text: list.join("") });

export const textBlocks = (...blocks: unknown[]): StoredColumn => ({
  encoding: "text",
  blocks: blocks.map((block) => Buffer.from(JSON.stringify(block))),
});

export function blobOf({ facts, columns }: ColumnFile): Blob {
  const sizes = Object.entries(columns).map(([name, { encoding, blocks }]) => [
    name,
    { encoding, blocks: blocks.map(({ length }) => length) },
  ]);
  const header = Buffer.from(JSON.stringify({ facts, columns: Object.fromEntries(sizes) }));
  return new Blob([
    Uint32Array.of(header.length),
    header,
    ...Object.values(columns).flatMap(({ blocks }) => blocks),
  ]);
}

export async function takenApart(blob: Blob): Promise<ColumnFile> {
  const bytes = Buffer.from(await blob.arrayBuffer());
  let at = 4 + bytes.readUInt32LE(0);
  const file = JSON.parse(bytes.toString("utf8", 4, at));
  for (const column of Object.values(file.columns))
    column.blocks = column.blocks.map((size: number) => bytes.subarray(at, (at += size)));
  return file;
}

/** Facts and columns to put in place of the true ones. A column of null is taken out. */
export interface Damage {
  facts?: (facts) => unknown;
  columns?: Record<string, StoredColumn | null>;
}

export async function damaged(blob: Blob, damage: Damage): Promise<Blob> {
  const { facts, columns } = await takenApart(blob);
  damage.facts?.(facts);
  const kept = Object.entries({ ...columns, ...damage.columns }).filter(([, column]) => column !== null);
  return blobOf({ facts, columns: Object.fromEntries(kept) });
}
