import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { debtByAge } from "../analysis/ageing";
import { EXCLUSION_REASONS } from "../analysis/participation";
import { debtRef } from "../analysis/whatIf/edit";
import { CSV_FORMS, csvChunks } from "../export/csv";
import { fileTable } from "../export/resultFiles";
import { bytesOf } from "../export/testing/contents";
import { sumUnits } from "../ledger/money";
import { checkPlan } from "../models/checkPlan";
import { fixture } from "../project/testing/archives";
import { columnTotal } from "../tables/cells";
import { tableFor } from "../tables/declaration";
import { excluded } from "../tables/excluded";
import { matches } from "../tables/matches";
import { offsets } from "../tables/offsets";
import { remainingDebts } from "../tables/remainingDebts";
import { CATALOGS } from "../wording/catalogs";
import { certified, open, runOf, workOf } from "./testing/rounds";

const lines = (...rows: string[]) => rows.join("\n");
const run = (text: string, settings = {}, more = {}) =>
  runOf(workOf({ "debts.csv": text }, { settings, ...more }));
const csv = (table, solved) =>
  bytesOf(csvChunks(fileTable(table, solved)))
    .toString()
    .trim()
    .split("\n");
const cutOff = "2028-02-29";

const BOOKS = lines(
  "enterprise,counterparty,document,receivable,payable,vat",
  "A,B,I-1,120,,20",
  "A,B,I-2,30,,5",
  "B,A,I-1,,60,",
  "B,A,X-1,,90,",
  "A,B,K-1,,30,",
  "B,A,K-1,30,,",
);

describe("a debt that takes no part", () => {
  const DEBTS = lines(
    "id,debtor,creditor,amount,date,due,excluded",
    "last,A,B,1,,2028-02-29,",
    "late,A,B,2,2028-01-01,2028-03-01,dispute",
    "undated,B,A,4,,,",
    "first,B,A,8,2025-02-28,,",
    "old,B,A,16,,2025-02-27,",
    "barred,B,A,32,,,dispute",
  );

  it("is listed with its first reason, and is in no total", async () => {
    const solved = await run(DEBTS, { cutOff, maxAge: "3" });
    expect(csv(excluded, solved).map((row) => row.split(",").slice(0, 5).join())).toEqual([
      "id,debtor,creditor,amount,reason",
      "late,A,B,2.00,not-due",
      "old,B,A,16.00,too-old",
      "barred,B,A,32.00,excluded",
    ]);
    expect([solved.outcome.totals.total, solved.exclusions.undated]).toEqual([13_00, 1]);
  });

  it("is not judged by its dates without a cut-off", async () => {
    expect([...(await run(DEBTS, { maxAge: "3" })).exclusions.amount]).toEqual([2_00, 32_00]);
  });

  it("takes an excluded enterprise's offers and credit with it", async () => {
    const files = {
      "d.csv": "debtor,creditor,amount\nA,B,5\nA,C,1\nC,B,2",
      "e.csv": "enterprise,credit_limit,excluded\nC,9,insolvent",
      "g.csv": "enterprise,good,supply,demand\nC,coal,5,\nB,coal,,5",
    };
    const { ledger, exclusions } = await runOf(workOf(files));
    expect(Array.from(exclusions.reason, (index) => EXCLUSION_REASONS[index])).toEqual([
      "excluded",
      "excluded",
    ]);
    expect([...ledger.debts.amount]).toEqual([5_00]);
    expect([ledger.supply.count, ledger.demand.count, sumUnits(ledger.enterprises.creditLimit)]).toEqual([
      0, 1, 0,
    ]);
  });

  it("may be the unconfirmed part of a document, and then keeps its VAT", async () => {
    const solved = await run(BOOKS, { confirmedOnly: "yes" });
    expect(csv(offsets, solved)[1]).toBe("1,B,A,60.00,30.00,30.00,I-1,10.00,5.00");
    expect(
      csv(excluded, solved)
        .slice(1)
        .map((row) => row.split(",").slice(0, 6).join()),
    ).toEqual(["1,B,A,60.00,unconfirmed,I-1", "2,B,A,30.00,unconfirmed,I-2"]);
    expect(csv(remainingDebts, solved).slice(1)).toEqual([
      "1,B,A,90.00,I-1,15.00,30.00",
      "2,B,A,30.00,I-2,5.00,0.00",
    ]);
  });

  it("is confirmed in a register as far as the books that it replaces were", async () => {
    const files = { "b.csv": BOOKS, "r.csv": "debtor,creditor,amount\nB,A,50\nB,A,100\nB,C,7" };
    const solved = await runOf(
      workOf(files, { settings: { confirmedOnly: "yes" }, answers: { overlap: "once" } }),
    );
    expect([...solved.ledger.debts.amount]).toEqual([50_00, 10_00, 30_00]);
  });

  describe("in a register that replaces books", () => {
    const books = lines(
      "enterprise,counterparty,document,receivable,payable,excluded",
      "A,B,I-1,100,,",
      "A,B,I-2,100,,",
      "A,B,I-3,100,,",
      "B,A,i 2,,100,",
      "B,A,I-3,,100,Dispute",
      "B,A,I-4,,100,Dispute",
    );
    const reasons = async (register: string, settings = {}, dropped = books) => {
      const files = { "b.csv": dropped, "r.csv": `debtor,creditor,document,amount\n${register}` };
      const solved = await runOf(workOf(files, { settings, answers: { overlap: "once" } }));
      return csv(excluded, solved)
        .slice(1)
        .map((row) => row.split(",").slice(4, 6).join());
    };
    const register = lines("B,A,I-1,100", "B,A,I-2,100", "B,A,I-3,100", "B,A,I-4,100", "B,A,I-5,100");

    it("is the very document that the books do not confirm", async () => {
      expect(await reasons(register, { confirmedOnly: "yes" })).toEqual([
        "unconfirmed,I-1",
        "excluded,I-3",
        "excluded,I-4",
        "unconfirmed,I-5",
      ]);
    });

    it("is what either side's books dispute", async () => {
      expect(await reasons(register)).toEqual(["excluded,I-3", "excluded,I-4"]);
    });

    it("is a balance that may hold a disputed document", async () => {
      expect(await reasons("B,A,I-2,100\nB,A,,200")).toEqual(["excluded,"]);
    });

    it("is also what a dropped summary disputes", async () => {
      const summary = "debtor,creditor,amount,excluded\nB,A,3,Dispute";
      expect(await reasons("B,A,I-1,1\nB,A,I-2,2", {}, summary)).toEqual([
        "excluded,Dispute",
        "excluded,Dispute",
      ]);
    });
  });

  it("has dates and VAT that Excel takes for values, in the Excel forms", async () => {
    const text = "debtor,creditor,amount,date,vat,excluded\nA,B,12,05.07.2026,2.5,yes\nA,B,3,soon,none,yes";
    const rows = bytesOf(csvChunks(fileTable(excluded, await run(text)), CSV_FORMS.ru))
      .toString()
      .split("\r\n");
    expect(rows.slice(1, 3)).toEqual([
      "1;A;B;12,00;excluded;2026-07-05;2,50;yes",
      "2;A;B;3,00;excluded;soon;none;yes",
    ]);
  });

  it("keeps another currency out of the total on the screen, and goes forward in it", async () => {
    const text = lines(
      "debtor,creditor,amount,currency,excluded",
      "A,B,5,EUR,yes",
      "A,B,3,EUR,",
      "A,C,1.125,KWD,",
    );
    const solved = await run(text, {}, { answers: { currency: "EUR" } });
    const { columns } = tableFor(excluded, { run: solved, medium: "screen", words: CATALOGS.en });
    expect(columns.flatMap((column) => columnTotal(column, Int32Array.of(0, 1)) ?? [])).toEqual(["5.00"]);
    expect(csv(remainingDebts, solved).slice(1)).toEqual([
      "1,A,B,5.00,EUR,yes",
      "2,A,B,3.00,EUR,",
      "KWD-1,A,C,1.125,KWD,",
    ]);
  });
});

describe("under a cut-off", () => {
  const DEBTS = lines(
    "id,debtor,creditor,amount,date,due,minimum",
    "undated,A,B,10,,,1",
    "n10,A,B,10,2026-01-02,2026-02-01,",
    "n9,A,B,10,2026-01-02,2026-02-01,",
    "x,A,B,10,2026-01-01,2026-02-01,",
    "y,A,B,10,2026-01-15,,",
    "back,B,A,26,,,",
  );

  it("a pair gets its minimums, then goes by due date, date and id", async () => {
    expect([...(await run(DEBTS, { cutOff })).outcome.plan.settled].map((units) => units / 100)).toEqual([
      1, 0, 5, 10, 10, 26,
    ]);
  });

  it("the audit refuses a plan that settles a newer debt first", async () => {
    const { ledger, settings, outcome } = await run(DEBTS);
    expect(checkPlan(ledger, { ...settings, cutOff }, outcome).problem.detail).toMatch(/before an older one/);
  });

  it("a ledger with an unclear date gets no plan", async () => {
    const { outcome } = await run("debtor,creditor,amount,due\nA,B,1,01/02/2026", { cutOff });
    expect(outcome.problem).toEqual({ code: "unclear-dates" });
  });
});

it("puts each debt in the band of its age", async () => {
  const days = [
    "2026-07-01",
    "2026-06-30",
    "2026-05-31",
    "2026-05-30",
    "2026-04-01",
    "2026-03-31",
    "2025-06-30",
    "2025-06-29",
    "2023-06-30",
    "2023-06-29",
  ];
  const { ledger, outcome } = await run(
    lines("debtor,creditor,amount,due", ...days.map((day) => `A,B,1,${day}`), "B,A,2,"),
  );
  const bands = debtByAge(ledger.debts, outcome.plan.settled, 2026_06_30);
  expect(bands.map(({ id, before, after }) => `${id} ${before / 100} ${after / 100}`)).toEqual([
    "notDue 1 0",
    "month 2 1",
    "quarter 2 2",
    "year 2 2",
    "threeYears 2 2",
    "older 1 1",
    "undated 2 0",
  ]);
});

it("lists each document of the books with both sides' figures", async () => {
  expect(csv(matches, await run(BOOKS))).toEqual([
    "debtor,creditor,creditor_document,debtor_document,by_creditor,by_debtor,status,counted",
    "B,A,I-1,I-1,120.00,60.00,differing,120.00",
    "B,A,I-2,,30.00,,creditor-only,30.00",
    "B,A,,X-1,,90.00,debtor-only,0.00",
    "A,B,K-1,K-1,30.00,30.00,agreed,30.00",
  ]);
});

describe("the next round", () => {
  const next = async (solved) =>
    (await run(csv(remainingDebts, solved).join("\n"), { cutOff })).loaded.ledger.debts;

  it("reads the same dates, although the row that showed their order is gone", async () => {
    const solved = await run(
      lines("debtor,creditor,amount,Due date", "A,B,9,01/02/2026", "B,A,1,01/13/2026"),
    );
    expect(csv(offsets, solved)[1]).toMatch(/,01\/02\/2026$/);
    expect([...(await next(solved)).due]).toEqual([2026_01_02]);
  });

  it("reads the details of files that headed them differently, or in the user's own way", async () => {
    const files = {
      "1.csv": "debtor,creditor,amount,Due date,Tax\nA,B,9,2026-01-01,1",
      "2.csv": "debtor,creditor,amount,Срок оплаты,Levy\nA,C,9,02.01.2026,2",
    };
    const debts = await next(
      await runOf(workOf(files, { answers: { tables: { "2.csv": { columns: { vat: "Levy" } } } } })),
    );
    expect([...debts.due, ...debts.vat]).toEqual([2026_01_01, 2026_01_02, 1_00, 2_00]);
  });

  it("gets what is left of each debt and its VAT, to the unit, over two rounds", async () => {
    const party = fc.constantFrom("A", "B", "C", "D");
    const debt = fc.tuple(
      party,
      party,
      fc.integer({ min: 1, max: 1e13 }),
      fc.nat(100),
      fc.constantFrom("2026-01-01", "2026-02-01", "2030-01-01", ""),
    );
    const cents = (units) => (units / 100).toFixed(2);
    const cellsOf = (table, solved, names) => {
      const [headers, ...rows] = csv(table, solved).map((row) => row.split(","));
      return rows.map((row) => names.map((name) => row[headers.indexOf(name)]));
    };
    for (const drawn of fc.sample(fc.array(debt, { minLength: 6, maxLength: 12 }), {
      seed: 1,
      numRuns: 60,
    })) {
      const debts = drawn.map(([from, to, amount, percent, due], id) => ({
        id,
        from,
        to: from === to ? "E" : to,
        amount,
        vat: Math.floor((amount * percent) / 100),
        due,
      }));
      const text = lines(
        "id,debtor,creditor,amount,vat,due",
        ...debts.map((d) => [d.id, d.from, d.to, cents(d.amount), cents(d.vat), d.due].join()),
      );
      const first = await run(text, { cutOff });
      const second = await run(csv(remainingDebts, first).join("\n"), { pool: "20%", loanCost: "0.5" });
      const parts = [
        ...[first, second].flatMap((solved) => cellsOf(offsets, solved, ["id", "set_off", "vat_set_off"])),
        ...cellsOf(remainingDebts, second, ["id", "amount", "vat"]),
      ].map((cells) => cells.map((cell) => Number(cell.replace(".", ""))));
      for (const { id, amount, vat } of debts) {
        const own = parts.filter((part) => part[0] === id);
        expect(
          [1, 2].map((place) => own.reduce((sum, part) => sum + part[place], 0)),
          text,
        ).toEqual([amount, vat]);
        for (const [, units, tax] of own)
          expect(Math.abs(tax - (vat * units) / amount)).toBeLessThanOrEqual(1.01);
      }
    }
  });
});

describe("saved work", () => {
  it("keeps dates, matches and other currencies, and verifies with the same exclusions", async () => {
    const files = {
      "b.csv": BOOKS,
      "d.csv": "debtor,creditor,amount,currency,due\nC,D,5,EUR,01.03.2028\nC,D,7,USD,n/a\nD,C,1,EUR,",
    };
    const plain = workOf(files, { settings: { cutOff }, answers: { currency: "EUR" } });
    const edits = [{ kind: "leave-out-debt", debt: debtRef((await runOf(plain)).loaded.ledger, 1) }];
    const work = { ...plain, project: { ...plain.project, edits } };
    const { verdict, run: opened } = (await open(await certified(work))).verified;
    expect(verdict.discrepancy).toBeNull();
    expect(csv(excluded, opened).map((row) => row.split(",")[4])).toEqual([
      "reason",
      "not-due",
      "left-out",
      "other-currency",
    ]);
    for (const table of [offsets, matches, remainingDebts])
      expect(csv(table, opened)).toEqual(csv(table, await runOf(work)));
  });

  it("of version 1 is not called misread for having a column that has gained a meaning", async () => {
    expect((await open(fixture("v1/combined.scontra"))).verified.verdict.discrepancy).toEqual({
      code: "newDetails",
    });
  });
});
