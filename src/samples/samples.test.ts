import { describe, expect, it } from "vitest";
import { readFiles } from "../import/readFiles";
import { NO_ANSWERS } from "../import/answers";
import { DEFAULT_SETTINGS } from "../models/settings";
import { solveRun } from "../round/run";
import { loadSample, PAPER_SIZES } from "./samples";
import { TABLES } from "./sampleTables";
import { templateFile } from "./templates";

async function open(id, language) {
  const { files, settings } = loadSample(id, language);
  const { status, input, report } = await readFiles(files, NO_ANSWERS, () => {});
  expect(status).toBe("read");
  const run = (change) =>
    solveRun(
      { ledger: input.ledger },
      { settings: { ...DEFAULT_SETTINGS, ...settings, ...change }, edits: [] },
      () => {},
    );
  return { ledger: input.ledger, report, run, totals: (change) => run(change).outcome.totals };
}

const share = ({ cleared, total }) => (100 * cleared) / total;

describe.each(["en", "ru"])("in %s", (language) => {
  it("the lesson clears 250 of 400, and 90 more with a loan of 30", async () => {
    const { totals, report } = await open({ kind: "lesson" }, language);
    expect(totals()).toMatchObject({ total: 400_00, cleared: 250_00 });
    expect(totals({ pool: "30" })).toMatchObject({ cleared: 340_00, borrowed: 30_00 });
    expect(report.notices).toEqual([]);
  });

  it("the region reads cleanly, and gains from each of set-off, credit and barter", async () => {
    const { ledger, report, totals, run } = await open({ kind: "region" }, language);
    expect([ledger.enterprises.count, report.possibleDuplicates]).toEqual([60, []]);
    expect(report.notices).toEqual([]);
    expect([...run().exclusions.amount].map((units) => units / 1000_00)).toEqual([
      1250, 2400, 1800, 640, 410,
    ]);
    expect(ledger.measures).toContain(language === "en" ? "t" : "т");
    expect(totals({ model: "barter" }).barter).toBe(2_399_200_00);
    const models = ["offset", "lending", "debt-barter", "combined"];
    expect(models.map((model) => share(totals({ model })))).toEqual(
      [22.3, 52.3, 39.3, 62.1].map((percent) => expect.closeTo(percent, 0)),
    );
  });

  it("the turnover sheets need no answer, and differ on one debt", async () => {
    const { ledger, report, totals } = await open({ kind: "turnoverSheets" }, language);
    expect([ledger.enterprises.count, report.doubts]).toEqual([6, []]);
    expect(report.differences.map(({ gap }) => gap)).toEqual(["4800.00"]);
    expect(totals().total).toBe(5_811_116_50);
    expect(share(totals())).toBeGreaterThan(50);
  });

  it.each(["any", "partners", "none"])(
    "the region can be redistributed under the rule %s",
    async (newDebts) => {
      const { totals } = await open({ kind: "region" }, language);
      expect(totals({ model: "redistribution", newDebts }).cleared).toBeGreaterThan(0);
    },
  );

  it.each(TABLES)("the reader knows the template for %s by its headers", async (table) => {
    const { files } = loadSample({ kind: "lesson" }, language);
    const { report } = await readFiles(
      [...files, { ...templateFile(table, language), name: "blank.csv" }],
      NO_ANSWERS,
      () => {},
    );
    expect(report.tables.map(({ kind }) => kind)).toEqual(["debts", table]);
  });
});

it("the paper's smallest size has the optimum that LEMON finds", async () => {
  const { totals } = await open({ kind: "paper", ...PAPER_SIZES[0] }, "en");
  expect([totals(), totals({ pool: "1%" })].map((each) => share(each).toFixed(2))).toEqual([
    "72.78",
    "75.64",
  ]);
});
