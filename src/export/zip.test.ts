import { expect, it } from "vitest";
import { unzipped } from "./testing/contents";
import { zipChunks } from "./zip";

it("packs empty, short and long files, whatever their chunks", () => {
  const long = Array.from({ length: 5 }, (_, i) =>
    Array.from({ length: 40_000 }, (_, j) => ((i + 1) * j * 7919) % 100_003).join("я"),
  );
  const files = { empty: [], "папка/short": ["one"], long: [...long, ""] };
  const entries = Object.entries(files);
  expect(unzipped(zipChunks(entries.map(([name, chunks]) => ({ name, chunks }))))).toEqual(
    Object.fromEntries(entries.map(([name, chunks]) => [name, chunks.join("")])),
  );
});
