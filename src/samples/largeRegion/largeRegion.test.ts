import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { NO_ANSWERS } from "../../import/answers";
import { readFiles } from "../../import/readFiles";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { solveRun } from "../../round/run";
import { loadSample } from "../samples";

async function open(language) {
  const { files, settings } = loadSample({ kind: "largeRegion" }, language);
  const { input, report } = await readFiles(files, NO_ANSWERS, () => {});
  const choices = { settings: { ...DEFAULT_SETTINGS, ...settings }, edits: [] };
  const { totals } = solveRun({ ledger: input.ledger }, choices, () => {}).outcome;
  return { files, ledger: input.ledger, report, totals };
}

const rowsOf = async ({ blob }) => Papa.parse(await blob.text(), { header: true, skipEmptyLines: true }).data;

const [english, russian] = [await open("en"), await open("ru")];
const [debts, enterprises] = await Promise.all(english.files.map(rowsOf));
const byName = new Map(enterprises.map((row) => [row.enterprise, row]));

/** The share of all debt whose debtor and creditor pass a test. */
function shareOf(test) {
  const passed = debts.filter(({ debtor, creditor }) => test(byName.get(debtor), byName.get(creditor)));
  return passed.reduce((sum, { amount }) => sum + 100 * amount, 0) / english.totals.total;
}

describe("the large region", () => {
  it.each([
    ["English", english],
    ["Russian", russian],
  ])("reads in %s with no doubt, and with every name distinct", (_, { ledger, report }) => {
    expect([ledger.enterprises.count, ledger.debts.count]).toEqual([3000, 25_000]);
    expect([report.doubts, report.possibleDuplicates]).toEqual([[], []]);
    expect(report.notices).toMatchObject([{ code: "attributesKept", headers: { length: 4 } }]);
  });

  it("gives the same figures in both languages", () => {
    expect(russian.totals).toEqual(english.totals);
  });

  it.each([
    ["district", 14],
    ["industry", 12],
    ["ownership", 5],
  ])("gives the %s of all but a few enterprises", (column, count) => {
    const values = enterprises.map((row) => row[column]).filter(Boolean);
    expect(new Set(values).size).toBe(count);
    expect(values.length).toBeLessThan(3000);
    expect(values.length).toBeGreaterThan(2970);
  });

  it("clears a quarter to a third by set-off alone", () => {
    const { cleared, total } = english.totals;
    expect(cleared / total).toBeGreaterThan(1 / 4);
    expect(cleared / total).toBeLessThan(1 / 3);
  });

  it("has a heavy tail: the 30 largest private firms owe over a quarter of what all of them owe", () => {
    const isPrivate = ({ ownership }) => ownership === "Private";
    const largest = new Set(
      enterprises
        .filter(isPrivate)
        .sort((a, b) => b.headcount - a.headcount)
        .slice(0, 30),
    );
    expect(shareOf((debtor) => largest.has(debtor)) / shareOf(isPrivate)).toBeGreaterThan(1 / 4);
  });

  it("trades more inside districts than across them", () => {
    expect(shareOf((debtor, creditor) => debtor.district === creditor.district)).toBeGreaterThan(1 / 2);
  });

  it.each(["Budget", "Utilities"])("has the industry %s, which owes much and is owed more", (industry) => {
    const owes = shareOf((debtor) => debtor.industry === industry);
    expect(owes).toBeGreaterThan(0.05);
    expect(shareOf((_, creditor) => creditor.industry === industry)).toBeGreaterThan(owes);
  });
});
