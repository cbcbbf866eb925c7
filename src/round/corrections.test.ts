import { describe, expect, it } from "vitest";
import { certified, open, runOf } from "./testing/rounds";
import { owedAfter, readingAfter, workAfter } from "./testing/months";

const register = (rows) => `debtor,creditor,amount,document,date|${rows}`;
const FILE = register("A,B,1000,1,2026-11-10|B,A,60,2,2026-11-11");

/** A debt is `debtor,creditor,amount,document,date`. */
function correcting(before: string | null, after: string, currency = null) {
  const stated = (text: string) => {
    const [debtor, creditor, amount, document = "", date = ""] = text.split(",");
    const [from, to] = [debtor, creditor].map((name) => ({ name, taxId: "" }));
    return { debtor: from, creditor: to, amount, document, date, due: "" };
  };
  const unit = { scale: null, currency };
  return {
    corrections: [
      { before: before && { ...stated(before), id: "" }, after: stated(after), unit, reason: "" },
    ],
  };
}

const LOWERED = correcting("A,B,1000,1,2026-11-10", "A,B,100,1,2026-11-10");
const RAISED = correcting("A,B,1000,1,2026-11-10", "A,B,2000,1,2026-11-10");
const STRUCK_OUT = correcting("A,B,1000,1,2026-11-10", "A,B,0,1,2026-11-10");
const MOVED = correcting("A,B,1000,1,2026-11-10", "C,B,1000,1,2026-11-10");
const RENUMBERED = correcting("A,B,1000,1,2026-11-10", "A,B,1000,7,2026-11-12");
const ADDED = correcting(null, "C,A,5,9,2026-11-12");

describe.each([
  ["a lower amount", LOWERED, "-900.00", "A>B 100, B>A 60", "A>B 40"],
  ["a higher amount", RAISED, "1000.00", "A>B 2000, B>A 60", "A>B 1940"],
  ["a debt struck out", STRUCK_OUT, "-1000.00", "B>A 60", "B>A 60"],
  ["another debtor", MOVED, "0.00", "B>A 60, C>B 1000", "B>A 60, C>B 1000"],
  ["another number", RENUMBERED, "0.00", "A>B 1000, B>A 60", "A>B 940"],
  ["an added debt", ADDED, "5.00", "A>B 1000, B>A 60, C>A 5", "A>B 940, C>A 5"],
])("%s", (_, said, change, owed, left) => {
  it("holds against the file, and is in the account", async () => {
    expect(await owedAfter([FILE, said])).toBe(owed);
    expect((await readingAfter([FILE, said])).report.trail.account.corrected).toBe(change);
  });

  it("holds in later rounds, though the wrong figure comes again", async () => {
    expect(await owedAfter([FILE, said], [])).toBe(left);
    expect(await owedAfter([FILE, said], [FILE])).toBe(left);
    expect(await owedAfter([FILE, said], [FILE], [FILE])).toBe(left);
  });

  it("is saved with a certified plan", async () => {
    const work = await workAfter([FILE, said]);
    const { work: opened } = await open(await certified(work));
    const [before, after] = [await runOf(work), await runOf(opened)];
    expect(opened.project.sources.answers.corrections).toEqual(said.corrections);
    expect(after.ledger.debts.amount).toEqual(before.ledger.debts.amount);
    expect(after.loaded.report.trail.corrections).toEqual(before.loaded.report.trail.corrections);
  });
});

it("counts once when the next export has the right figure", async () => {
  expect(await owedAfter([FILE, LOWERED], [FILE.replace("1000", "100")])).toBe("A>B 40");
  expect(await owedAfter([FILE, ADDED], [register("C,A,5,9,2026-11-12")])).toBe("A>B 940, C>A 5");
});

it("knows a corrected invoice that was then settled in full by both its figures", async () => {
  const said = correcting("A,B,1000,1,2026-11-10", "A,B,60,1,2026-11-10");
  expect(await owedAfter([FILE, said], [FILE])).toBe("");
  expect(await owedAfter([FILE, said], [FILE.replace("1000", "60")])).toBe("");
});

it("settles a doubt between two versions of its invoice", async () => {
  expect(await owedAfter([FILE, FILE.replace("1000", "900"), LOWERED])).toBe("A>B 100, B>A 60");
});

it("does not settle a doubt about another year's invoice of its number", async () => {
  const versions = [5, 6].map((amount) => register(`A,B,${amount},1,2027-01-10`));
  expect(await owedAfter([FILE, ...versions, LOWERED])).toBe("?versions");
});

it("does not add again a debt that the files have come to list", async () => {
  expect(await owedAfter([`${FILE}|C,A,5,9,2026-11-12`, ADDED])).toBe("A>B 1000, B>A 60, C>A 5");
});

it("is not applied to a balance that has changed since, and says so", async () => {
  const { report } = await readingAfter(["debtor,creditor,amount|A,B,7", correcting("A,B,5", "A,B,4")]);
  expect(report.trail.corrections).toEqual([{ isApplied: false, debt: null }]);
  expect(report.notices).toMatchObject([{ code: "correctionsUnused" }]);
});

describe("when the files change under a correction", () => {
  const PAID = "debtor,creditor,amount,document,date,status|A,B,1000,1,2026-11-10,Paid|B,A,60,2,2026-11-11,";
  const UNNUMBERED = correcting(null, "B,A,60");

  it.each([
    ["its invoice is paid", PAID, LOWERED, "A>B 100, B>A 60", "B>A 60"],
    ["an added debt is listed", FILE, UNNUMBERED, "A>B 1000, B>A 60, B>A 60", "A>B 1000, B>A 60"],
  ])("asks if %s", async (_, file, said, kept, dropped) => {
    expect(await owedAfter([file, said])).toContain("?changedCorrections");
    expect(await owedAfter([file, { ...said, changedCorrections: "keep" }])).toBe(kept);
    expect(await owedAfter([file, { ...said, changedCorrections: "drop" }])).toBe(dropped);
  });

  it("asks about a party that is respelt, and then finds the debt", async () => {
    const file = register("A,Brook Ltd.,1000,1,2026-11-10|Brook Ltd.,A,60,2,2026-11-11");
    const said = correcting("A,Ltd Brook,1000,1,2026-11-10", "A,Ltd Brook,0,1,2026-11-10");
    expect(await owedAfter([file, said])).toContain("?similarNames");
    expect(await owedAfter([file, { ...said, similarNames: "merge" }])).toBe("Brook Ltd.>A 60");
  });
});
