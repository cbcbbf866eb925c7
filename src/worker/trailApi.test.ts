import { describe, expect, it } from "vitest";
import { offset, readApi } from "./testing/readApi";

const BOOKS = {
  "books.csv": `enterprise,counterparty,receivable,payable,document
Mine,Plant,100.10,,INV-1
Plant,Mine,,90.05,INV-1
Plant,Rail,40,,INV-2
Rail,Plant,,40,INV-2
`,
};
const DUE = {
  "debts.csv": `debtor,creditor,amount,due,currency
Mine,Plant,10,2031-01-01,USD
Plant,Rail,20,2020-01-01,USD
Rail,Mine,30,2020-01-01,USD
Rail,Farm,7,2020-01-01,EUR
`,
};
const UNDER_CUT_OFF = { settings: { cutOff: "2030-01-01" }, answers: { currency: "USD" } };

describe("where a debt comes from", () => {
  it("is each side's entry, which the page is not sent", async () => {
    const { entries, trail, round } = await readApi(BOOKS);
    expect(entries(offset(0))).toEqual(["creditor books.csv:2 100.10", "debtor books.csv:3 90.05"]);
    expect(trail(offset(0))).toMatchObject({ debtor: "Plant", name: "INV-1", amount: "90.05" });
    expect(trail({ table: "matches", row: 1 })).toMatchObject({ debtor: "Rail", name: "INV-2" });
    expect(round.report.trail.entries.debt).toHaveLength(0);
  });

  it("is the debt's own line, whatever a cut-off or a what-if leaves out", async () => {
    const { api, entries, solve, trail } = await readApi(DUE, UNDER_CUT_OFF);
    expect(entries(offset(0))).toEqual(["register debts.csv:3 20.00"]);
    await solve([{ kind: "leave-out-debt", debt: api.whatIf.debt(0).ref }]);
    expect(entries(offset(0))).toEqual(["register debts.csv:4 30.00"]);
    expect([0, 1, 2].flatMap((row) => entries({ table: "excluded", row }))).toEqual([
      "register debts.csv:2 10.00",
      "register debts.csv:3 20.00",
      "register debts.csv:5 7.00",
    ]);
    expect(trail({ table: "excluded", row: 2 })).toMatchObject({ creditor: "Farm", currency: "EUR" });
  });

  it("keeps the file's figure beside a correction, and has no entry for an added debt", async () => {
    const { correct, entries, trail } = await readApi({ "a.csv": "debtor,creditor,amount\nA,B,5\nB,A,9\n" });
    await correct(offset(0), { amount: "0" });
    await correct(offset(0), { amount: "8", reason: "A letter" });
    await correct(null, { debtor: "A", creditor: "B", amount: "1" });
    expect(entries(offset(0))).toEqual(["register a.csv:3 9.00"]);
    expect(trail(offset(0))).toMatchObject({ amount: "8.00", correction: { reason: "A letter" } });
    expect(trail(offset(1))).toMatchObject({ entries: [], correction: { before: null } });
  });

  it("names no enterprise, document, file or reason while names are hidden", async () => {
    const { api, correct, entries, trail } = await readApi(BOOKS);
    await correct(offset(0), { amount: "95", reason: "Mine wrote" });
    api.round.relabel(99, "en");
    expect(entries(offset(0))).toEqual(["creditor File 1:2 100.10", "debtor File 1:3 90.05"]);
    expect(trail(offset(0)).isCorrected).toBe(true);
    expect(JSON.stringify(trail(offset(0)))).not.toMatch(/Mine|Plant|INV|books/);
    expect(() => api.corrections.form({ place: offset(0) }, [])).toThrow("real names");
  });
});

describe("the bridge to the debt before", () => {
  /** Its lines, once they are seen to add up to the headline's figure. */
  function linesOf({ api, round }) {
    const { start, steps, total } = api.trail.bridge();
    const units = (text) => BigInt(text.replace(".", ""));
    expect(steps.reduce((sum, { amount }) => sum + units(amount), units(start))).toBe(units(total));
    expect(units(total)).toBe(BigInt(round.summary.outcome.totals.total));
    return [start, ...steps.map(({ id, amount }) => `${id} ${amount}`), total];
  }

  it("has no step for a clean register", async () => {
    const round = await readApi({ "a.csv": "debtor,creditor,amount\nA,B,0.1\nB,A,0.2\n" });
    expect(linesOf(round)).toEqual(["0.30", "0.30"]);
  });

  it("adds up exactly, even past what a double holds", async () => {
    const header = "debtor,creditor,amount,document,date,status\n";
    const shared = "A,B,0.10,INV-1,2026-01-15,open\n";
    const round = await readApi({
      "a.csv": `${header}${shared}B,C,50000000000000.01,INV-2,2026-01-15,paid\nC,C,3,INV-3,2026-01-15,open\n`,
      "b.csv": `${header}${shared}C,A,50000000000000.02,INV-4,2026-01-15,open\n`,
    });
    await round.correct(offset(0), { amount: "0.03" });
    expect(linesOf(round)).toEqual([
      "100000000000003.23",
      "paid -50000000000000.01",
      "setAside -3.00",
      "repeated -0.10",
      "corrected -0.07",
      "50000000000000.05",
    ]);
  });

  it("takes off what is not due, but not what a what-if leaves out", async () => {
    const round = await readApi(DUE, UNDER_CUT_OFF);
    await round.solve([{ kind: "leave-out-debt", debt: round.api.whatIf.debt(0).ref }]);
    expect(linesOf(round)).toEqual(["60.00", "not-due -10.00", "50.00"]);
  });

  it("tells the second side's books from what is disputed", async () => {
    expect(linesOf(await readApi(BOOKS))).toEqual([
      "270.15",
      "repeated -130.05",
      "disputed -10.05",
      "130.05",
    ]);
  });

  it("counts a currency without cents in whole units", async () => {
    const round = await readApi({
      "a.csv": "debtor,creditor,amount,currency,status\nA,B,500,JPY,open\nB,A,70,JPY,paid\n",
    });
    expect(linesOf(round)).toEqual(["570", "paid -70", "500"]);
  });
});

it("marks agreed and differing documents by a sign as well as a colour", async () => {
  const { api } = await readApi(BOOKS);
  const query = { search: "", filter: null, range: null, enterprise: null, sort: null };
  const { rows } = api.tables.page({ name: "matches", language: "en", query }, 0, 50);
  expect(rows.map(({ cells }) => cells.find(({ mark }) => mark))).toEqual([
    { text: "Amounts differ", tone: "danger", mark: "different" },
    { text: "Agreed", tone: "setoff", mark: "same" },
  ]);
});
