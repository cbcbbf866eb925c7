import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { generateDebts } from "./generator";

// Published figures were measured on these files, so their bytes must not drift.
it.each([
  ["uniform", "6fdbe9636f420308"],
  ["hubs", "10f9a868d9b4b3b3"],
  ["local", "f79771fde7de4192"],
  ["weighted", "50276610248dba90"],
])("writes the same %s file for the same seed", (family, digest) => {
  const hash = createHash("sha256");
  for (const text of generateDebts({ family, enterprises: 1000, debts: 60_000, seed: 7 })) hash.update(text);
  expect(hash.digest("hex").slice(0, 16)).toBe(digest);
});

it("refuses a single enterprise, which could only owe itself", () => {
  expect(() => [...generateDebts({ family: "uniform", enterprises: 1, debts: 1 })]).toThrow(RangeError);
});
