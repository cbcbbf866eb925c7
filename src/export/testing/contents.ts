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
