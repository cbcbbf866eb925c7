import { strFromU8, unzipSync } from "fflate";

export const HOSTILE_NAMES = [
  "=1+1",
  "@SUM(A1)",
  "<img src=x onerror=alert(1)>",
  "../x",
  "</style>&amp;",
  "+7",
  "CON",
];

/** A ring of debts of 10, 11, 12… through the names. */
export function ring(names: string[]) {
  const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;
  const rows = names.map((name, i) => `${quoted(name)},${quoted(names[(i + 1) % names.length])},${10 + i}`);
  return ["debtor,creditor,amount", ...rows].join("\n");
}

export const bytesOf = (chunks) => Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk as string)));

export function unzipped(chunks): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(bytesOf(chunks))).map(([name, data]) => [name, strFromU8(data)]),
  );
}

/** Each row of each table of a document, with its cells separated by bars. */
export function rowsIn(html: string) {
  return [...html.matchAll(/<tr[^>]*>(.*?)<\/tr>/gs)].map(([, row]) =>
    row
      .replace(/<\/t[dh]>(?=.)/gs, "|")
      .replaceAll("<small>", " ")
      .replace(/<[^>]+>/g, ""),
  );
}

export async function streamedBytes(chunks): Promise<Buffer> {
  const pieces = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return bytesOf(pieces);
}

/** A sheet of a workbook, by default the first, with each cell found by its header. A date is a day's number. */
export function sheetIn(chunks, name?: string): Record<string, string>[] {
  const parts = unzipped(chunks);
  const names = [...parts["xl/workbook.xml"].matchAll(/<sheet name="(.*?)"/g)].map(([, each]) => each);
  const sheet = parts[`xl/worksheets/sheet${name ? names.indexOf(name) + 1 : 1}.xml`];
  const [headers, ...rows] = [...sheet.matchAll(/<row.*?<\/row>/gs)].map(([row]) =>
    [...row.matchAll(/<c\/>|<c[ >].*?<\/c>/gs)].map(([cell]) => cell.replace(/<[^>]+>/g, "")),
  );
  return rows.map((cells) => Object.fromEntries(headers.map((header, at) => [header, cells[at] ?? ""])));
}
