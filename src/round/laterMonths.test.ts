// What ordinary work brings in the months after a round.

import { describe, expect, it } from "vitest";
import { owedAfter, readingAfter, withMonth, workAfter } from "./testing/months";
import { runOf } from "./testing/rounds";

const register = (rows, more = "") => `debtor,creditor,amount,document,date${more}|${rows}`;
const books = (rows, more = "") => `enterprise,counterparty,receivable,payable,document,date${more}|${rows}`;
const balances = (rows) => `enterprise,counterparty,receivable,payable|${rows}`;
const [UPDATE, DEDUCT] = [{ earlierInvoices: "update" }, { earlierInvoices: "deduct" }];

/** It sets off 60, and leaves A owing 40. */
const FIRST = [register("A,B,100,1,2026-11-10|B,A,60,2,2026-11-11")];

describe("an invoice that is partly paid after its set-off", () => {
  const unbooked = register("A,B,90,1,2026-11-10");

  it("is asked about, and loses a set-off that is not booked", async () => {
    expect(await owedAfter(FIRST, [unbooked])).toBe("?earlierInvoices");
    expect(await owedAfter(FIRST, [unbooked, DEDUCT])).toBe("A>B 30");
    expect(await owedAfter(FIRST, [register("A,B,30,1,2026-11-10"), UPDATE])).toBe("A>B 30");
  });

  it("is not asked about again while the books stay as they are", async () => {
    expect(await owedAfter(FIRST, [unbooked, DEDUCT], [unbooked])).toBe("A>B 30");
  });

  it("ends when it comes as paid at the face value that it had before that", async () => {
    expect(
      await owedAfter(FIRST, [unbooked, DEDUCT], [register("A,B,100,1,2026-11-10,Paid", ",status")]),
    ).toBe("");
  });

  it("is known by its day under the buyer's own number, and then by both numbers", async () => {
    const bought = books("A,B,,30,P-77,2026-11-10");
    expect(await owedAfter(FIRST, [bought])).toBe("?earlierInvoices");
    expect(await owedAfter(FIRST, [bought, UPDATE], [register("A,B,20,1,2026-11-10"), UPDATE])).toBe(
      "A>B 20",
    );
  });

  it("loses older set-offs too, if it would have grown without them", async () => {
    const second = [register("B,A,15,3,2026-12-01")];
    expect(await owedAfter(FIRST, second, [unbooked, DEDUCT])).toBe("A>B 15");
    expect(await owedAfter(FIRST, second, [register("A,B,35,1,2026-11-10"), DEDUCT])).toBe("A>B 20");
  });

  it("loses the set-off by a list of an older release, which does not give it", async () => {
    const work = await workAfter(FIRST, []);
    const { files, answers } = work.project.sources;
    const text = (await files[1].blob.text()).replace(/,[^,\r\n]*$/gm, "");
    const { referenceColumns, ...said } = answers.tables[files[1].name];
    const sources = {
      files: files.with(1, { ...files[1], blob: new Blob([text]) }),
      answers: { ...answers, tables: { ...answers.tables, [files[1].name]: said } },
    };
    const { loaded } = await runOf(
      withMonth({ ...work, project: { ...work.project, sources } }, [unbooked, DEDUCT]),
    );
    expect(text).not.toContain(referenceColumns[0]);
    expect([...loaded.ledger.debts.amount]).toEqual([30_00]);
  });

  it("is asked about again where another new file still has it as it was carried", async () => {
    const files = [register("A,B,30,1,2026-11-10"), register("A,B,40,1,2026-11-10")];
    expect(await owedAfter(FIRST, [...files, UPDATE])).toBe("?versions");
  });

  it("counts at the lower figure where only one side has booked the payment", async () => {
    expect(await owedAfter(FIRST, [books("B,A,100,,1,2026-11-10|A,B,,30,1,2026-11-10"), UPDATE])).toBe(
      "A>B 30",
    );
  });
});

describe("a balance", () => {
  const SETTLED = [balances("A,B,100,100")];

  it("is asked about where the pair was settled in full", async () => {
    const next = balances("A,B,100,130");
    expect(await owedAfter(SETTLED, [next])).toBe("?earlierInvoices");
    expect(await owedAfter(SETTLED, [next, DEDUCT])).toBe("A>B 30");
    expect(await owedAfter(SETTLED, [balances("A,B,0,30"), UPDATE])).toBe("A>B 30");
  });

  it("that was settled in full may come again invoice by invoice", async () => {
    const invoices = books("B,A,70,,1,2026-11-10|B,A,45,,2,2026-11-11");
    expect(await owedAfter(SETTLED, [invoices])).toBe("?earlierInvoices");
    expect(await owedAfter(SETTLED, [invoices, DEDUCT])).toBe("A>B 15");
    const listed = register("A,B,70,1,2026-11-10|A,B,45,2,2026-11-11");
    expect(await owedAfter(SETTLED, [listed, balances("B,A,115,")])).toContain("?earlierInvoices");
  });

  it("is that of the side which has booked the set-off, where the two differ by just that", async () => {
    const first = [register("A,B,100,1,2026-11-10|B,C,100,2,2026-11-11|C,A,100,3,2026-11-12")];
    for (const answer of [UPDATE, DEDUCT]) {
      expect(await owedAfter(first, [balances("B,A,70,0|A,B,30,0"), answer])).toBe("B>A 30");
      expect(await owedAfter(first, [balances("B,A,130,0|A,B,0,30"), answer])).toBe("A>B 30");
    }
  });

  it("is not covered by an answer about overlapping tables", async () => {
    expect(await owedAfter(FIRST, [balances("A,B,60,100"), { overlap: "once" }])).toBe("?earlierInvoices");
  });

  it("loses nothing for a set-off that ran both ways, if it is net", async () => {
    expect(await owedAfter(FIRST, [balances("A,B,0,55"), DEDUCT])).toBe("A>B 55");
  });

  it("repeats what was carried, though one side shows it net of an advance", async () => {
    const both = [balances("B,A,1000,300|A,B,0,700")];
    expect(await owedAfter(both, both)).toBe("A>B 700");
  });

  it("may have ended a carried debt by a blank, unless it is of one account", async () => {
    const first = [register("A,B,40,1,2026-11-10")];
    expect(await owedAfter(first, [balances("A,B,25,")])).toBe("?overlap");
    expect(await owedAfter(first, [balances("A,B,25,"), { overlap: "once" }])).toBe("B>A 25");
    expect(await owedAfter(first, ["enterprise,counterparty,receivable|A,B,25"])).toBe("A>B 40, B>A 25");
  });

  it("ends a carried debt by a zero, unless each side claims that the other owes it", async () => {
    expect(await owedAfter(FIRST, [balances("B,A,40,0|A,B,0,0")])).toBe("");
    expect(await owedAfter(FIRST, [balances("B,A,5,0|A,B,8,0")])).toBe("?endedInvoices");
  });

  it("holds the carried debts and a register's new ones", async () => {
    expect(await owedAfter(FIRST, [register("A,B,7,3,2026-12-01"), balances("B,A,47,0")])).toBe(
      "A>B 40, A>B 7",
    );
  });

  it("that is brought forward beside new invoices is what was carried", async () => {
    expect(await owedAfter(FIRST, [books("B,A,40,,,|B,A,7,,3,2026-12-01")])).toBe("A>B 40, A>B 7");
    expect(await owedAfter(FIRST, [books("B,A,100,,,|B,A,7,,3,2026-12-01")])).toBe("?earlierInvoices");
  });

  it("is not stated by a zero on some day", async () => {
    expect(await owedAfter(FIRST, [books("B,A,0,,,2026-12-01|B,C,5,,3,2026-12-01")])).toBe("A>B 40, C>B 5");
  });
});

describe("a register's row with no number and no date", () => {
  const plain = (rows, more = "") => `debtor,creditor,amount${more}|${rows}`;
  const first = [plain("A,B,100|B,A,60")];

  it.each([
    ["a plain row", first],
    ["an invoice", FIRST],
  ])("may be the balance of a debt that was carried as %s", async (_, before) => {
    const after = (said) => owedAfter(before, [plain("A,B,115"), said]);
    expect(await after({ restatedDebts: "booked" })).toBe("A>B 115");
    expect(await after({ restatedDebts: "unbooked" })).toBe("A>B 55");
    expect(await after({ restatedDebts: "separate" })).toBe("A>B 115, A>B 40");
  });

  it("may end a carried debt if it is zero", async () => {
    const month = plain("A,B,0|A,C,5");
    expect(await owedAfter(first, [month, { restatedDebts: "booked" }])).toBe("A>C 5");
  });

  const chain = [plain("A,B,10|B,C,20|C,D,30|D,E,40|E,F,50")];

  it("is asked about only if most of the carried pairs come again", async () => {
    expect(await owedAfter(chain, [plain("A,B,11|B,C,21|C,D,31|D,E,41")])).toBe("?restatedDebts");
    expect(await owedAfter(chain, [plain("A,B,11|B,C,21|C,D,31")])).toContain("A>B 10, A>B 11");
    expect(await owedAfter(first, [plain("A,B,115")])).toBe("A>B 115, A>B 40");
  });

  it("is not decided by an answer about invoices, unless that counts every repeat", async () => {
    const after = (earlierInvoices) =>
      owedAfter(chain, [plain("A,B,11|B,C,21|C,D,31|D,E,41"), { earlierInvoices }]);
    expect(await after("skip")).toBe("?restatedDebts");
    expect(await after("add")).toContain("A>B 10, A>B 11");
  });

  it.each([
    ["another pair", plain("A,C,55"), "A>B 40, A>C 55"],
    ["a debt that was settled in full", plain("B,A,55"), "A>B 40, B>A 55"],
    ["another contract", plain("A,B,55,8", ",contract"), "A>B 40, A>B 55"],
    ["another due date", plain("A,B,55,2027-01-31", ",due"), "A>B 40, A>B 55"],
  ])("is a new debt if it is of %s", async (_, text, owed) => {
    const before = [plain("A,B,100,7,2026-12-31|B,A,60,,", ",contract,due")];
    expect(await owedAfter(before, [text, { restatedDebts: "booked" }])).toBe(owed);
  });

  it("is asked about once if it has the amount of a carried debt", async () => {
    const before = [plain("A,B,100|A,B,30")];
    expect(await owedAfter(before, [plain("A,B,30")])).toBe("?earlierInvoices");
  });

  it("loses only the set-offs of the debts that it replaces", async () => {
    const before = [register("A,B,100,1,2026-11-10|A,B,100,3,2026-11-12|B,A,130,2,2026-11-11")];
    const month = [register("A,B,100,1,2026-11-10|A,B,110,,"), { restatedDebts: "unbooked" }];
    expect(await owedAfter(before, month)).toBe("A>B 80");
  });

  it("loses a set-off that is not booked if it comes at its face value", async () => {
    expect(await owedAfter(first, [plain("A,B,100|B,A,60"), DEDUCT])).toBe("A>B 40");
  });
});

describe("one side's invoices beside the other's balance", () => {
  const news = books("B,A,,25,3,2026-12-01");

  it.each([
    ["gross, with the set-off booked", "25,40"],
    ["gross, with the set-off not booked", "85,100"],
    ["net", "0,15"],
  ])("agree with it if it is %s", async (_, figures) => {
    const { input, report } = await readingAfter(FIRST, [news, balances(`A,B,${figures}`)]);
    const { amount, confirmed } = input.ledger.debts;
    expect([report.doubts, [...amount], [...confirmed]]).toEqual([[], [40_00, 25_00], [40_00, 25_00]]);
  });

  it("are asked about if a carried debt may have been paid", async () => {
    expect(await owedAfter(FIRST, [news, balances("A,B,25,10")])).toBe("?earlierInvoices");
    expect(await owedAfter(FIRST, [news, balances("A,B,25,10"), UPDATE])).toBe("A>B 10, B>A 25");
  });

  it("count at the lower figure, which may be below what was carried", async () => {
    expect(await owedAfter(FIRST, [books("B,A,100,,1,2026-11-10"), balances("A,B,0,35")])).toBe("A>B 35");
  });
});

describe("a carried invoice that the next books lack", () => {
  const first = [books("B,A,100,,1,2026-11-10|B,C,50,,2,2026-11-11")];
  const openItems = books("B,C,50,,2,2026-11-11|B,C,7,,3,2026-12-01");

  it("may have been paid, if they list the others again", async () => {
    expect(await owedAfter(first, [openItems])).toBe("?omittedDebts");
    expect(await owedAfter(first, [openItems, { omittedDebts: "drop" }])).toBe("C>B 50, C>B 7");
    expect(await owedAfter(first, [openItems, { omittedDebts: "open" }])).toBe("A>B 100, C>B 50, C>B 7");
  });

  it("may have been paid, if they give the other balances", async () => {
    expect(await owedAfter(first, [balances("B,C,50,")])).toBe("?omittedDebts");
    expect(await owedAfter(first, [balances("B,C,57,"), { overlap: "once" }])).toBe("?omittedDebts");
  });

  it("stays if they hold only the month's own", async () => {
    expect(await owedAfter(first, [books("B,C,7,,3,2026-12-01")])).toBe("A>B 100, C>B 50, C>B 7");
  });

  it("stays if it never came from books", async () => {
    const mixed = [books("B,C,50,,2,2026-11-11"), register("A,B,100,1,2026-11-10")];
    expect(await owedAfter(mixed, [openItems])).toBe("A>B 100, C>B 50, C>B 7");
  });
});

describe("a currency that the round does not clear", () => {
  const first = [
    register("A,B,5,1,2026-11-10,RUB", ",currency"),
    books("B,C,70,,2,2026-11-11,EUR", ",currency").replace("document", "invoice no"),
    { currency: "RUB" },
  ];
  const euros = { currency: "EUR" };

  it("keeps its documents where only books had them", async () => {
    const renamed = first.with(0, first[0].replace("document,date", "Документ,Дата"));
    const { ledger } = (await readingAfter(renamed, [euros])).input;
    expect(
      [ledger, ...ledger.otherCurrencies].map(({ debts }) => `${debts.document?.at(0)} ${debts.date?.[0]}`),
    ).toEqual(["2 20261111", "1 20261110"]);
  });

  it("loses an invoice whose figures show it as paid", async () => {
    const paid = register("C,B,70,2,2026-11-11,EUR,70|C,A,9,3,2026-12-01,EUR,0", ",currency,paid");
    expect(await owedAfter(first, [paid, { currency: "RUB" }], [euros])).toBe("C>A 9");
  });
});

it.each([
  ["a new year's invoice under an old number", register("A,B,100,1,2027-01-10"), "A>B 100, A>B 40"],
  ["the buyer's books under its own number", books("A,B,,100,P-77,2026-11-10"), "A>B 40"],
  ["the buyer's books with a later date", books("A,B,,100,1,2026-11-14"), "A>B 40"],
  ["an invoice line by line", register("A,B,70,1,2026-11-10|A,B,30,1,2026-11-10"), "A>B 40"],
  ["an export with no dates", "debtor,creditor,amount,document|A,B,100,1|B,A,60,2", "A>B 40"],
  ["an export with no numbers", "debtor,creditor,amount,date|A,B,100,2026-11-10|B,A,60,2026-11-11", "A>B 40"],
  ["a credit note with an invoice's number", register("B,A,10,CN-2,2026-12-01"), "A>B 40, B>A 10"],
  [
    "the set-off itself, booked as paid",
    register("A,B,100,1,2026-11-10,60|B,A,60,2,2026-11-11,60", ",paid"),
    "A>B 40",
  ],
  [
    "an invoice that is paid but for its set-off",
    register("A,B,100,1,2026-11-10,40", ",paid"),
    "?earlierInvoices",
  ],
])("counts rightly after %s", async (_, text, owed) => {
  expect(await owedAfter(FIRST, [text])).toBe(owed);
});

it("ends an invoice that one side shows as zero under its number, in any order of files", async () => {
  const files = [books("A,B,,0,P-77,2026-11-10|A,C,,5,P-78,2026-12-01"), books("B,A,0,,1,2026-11-10")];
  for (const month of [files, files.toReversed()]) expect(await owedAfter(FIRST, month)).toBe("A>C 5");
});

it("does not take an invoice for what was left of another of its day", async () => {
  const first = [register("A,B,100,1,2026-11-10|A,B,30,5,2026-11-10|B,A,60,2,2026-11-11")];
  const paid = [register("A,B,0,1,2026-11-10")];
  expect(await owedAfter(first, paid, paid)).toBe("A>B 30");
});

it("does not take a credit note again", async () => {
  const month = [
    register("A,B,100,1,2026-11-10|A,B,-30,1,2026-11-20"),
    { everyTable: { negative: "reverse" } },
  ];
  expect(await owedAfter(month, month)).toBe("A>B 70");
});

it("keeps the lower figure of a dispute from month to month", async () => {
  const month = [books("B,A,100,,1,2026-11-10|A,B,,80,1,2026-11-10|B,A,9,,2,2026-11-11")];
  expect(await owedAfter(month, month, month)).toBe("A>B 80");
});

it("knows an invoice again that the other side's balance gave net of an advance", async () => {
  const month = [books("B,A,1000,,1,2026-11-10|B,A,,300,P-1,2026-11-11"), balances("A,B,0,700")];
  expect(await owedAfter(month)).toBe("A>B 1000, B>A 300");
  expect(await owedAfter(month, month)).toBe("A>B 700");
});

it("knows a settled invoice that comes again from a branch", async () => {
  const withId = (name, id) =>
    register(`${name},B,100,1,2026-11-10,${id},|B,${name},100,2,2026-11-11,,${id}`, ",debtor_id,creditor_id");
  expect(
    await owedAfter(
      [withId("Mill", "7701000019/770101001")],
      [withId("North branch", "7701000019/5001AB002")],
    ),
  ).toBe("");
});

describe("merges", () => {
  const named = (name) => register(`${name},B,100,1,2026-11-10|B,${name},60,2,2026-11-11`);
  const merge = (...names) => names.map((name) => ({ name, taxId: "" }));

  it("are asked for where an invoice comes again under another name", async () => {
    expect(await owedAfter([named("Mill")], [named("Flour Works")])).toBe("?similarNames");
  });

  it("that follow from an answer hold in later rounds", async () => {
    const second = [named("Flour Works"), { similarNames: "merge" }];
    expect(await owedAfter([named("Mill")], second, [named("Flour Works")])).toBe("Mill>B 40");
  });

  it("reach settled invoices through a name that no file has any more", async () => {
    const merges = [merge("Flour Works", "Mill"), merge("Bakery", "Flour Works")];
    expect(await owedAfter([named("Mill")], [{ merges }], [named("Bakery")])).toBe("Bakery>B 40");
  });
});
