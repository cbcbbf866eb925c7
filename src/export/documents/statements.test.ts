import fc from "fast-check";
import { expect, it } from "vitest";
import { anyLedger } from "../../analysis/testing/ledgers";
import { enterpriseRef } from "../../analysis/whatIf/edit";
import { isSettlement, MODEL_NAMES } from "../../models/model";
import { textReader } from "../../tables/cells";
import { HOSTILE_NAMES, ring, rowsIn, unzipped } from "../testing/contents";
import { finish, finished } from "../testing/finished";
import { INVOICES } from "../testing/invoices";
import { numberedPath } from "./fileNames";

const FILES = {
  "debts.csv": `id,debtor,debtor_id,creditor,creditor_id,amount,invoice
a1,Mine,01,Plant,02,100,I-1
a2,Plant,02,Rail,03,80,I-2
a3,Rail,03,Mine,01,30,I-3`,
  "goods.csv": "enterprise,good,supply,demand,price\nMine,coal,40,,8\nRail,coal,,25,10",
};

it("lists an enterprise's debts, claims, deliveries and loan, above a balance", async () => {
  const particulars = { title: "Spring", round: "7", date: "2025-03-01", place: "Larchford" };
  const html = (await finished(FILES, { settings: { pool: "10" }, particulars })).statement("Mine");
  expect(rowsIn(html)).toEqual([
    "Creditor|Document|Amount|Set off|Remainder",
    "Plant Tax ID 02|I-1|100.00|65.00|35.00",
    "Total|100.00|65.00|35.00",
    "Debtor|Document|Amount|Set off|Remainder",
    "Rail Tax ID 03|I-3|30.00|30.00|0.00",
    "Total|30.00|30.00|0.00",
    "Buyer|Good|Quantity|Price|Value",
    "Rail Tax ID 03|coal|3.125|8.00|25.00",
    "Total|25.00",
    "Source|Amount",
    "Credit pool|10.00",
    "Total|10.00",
    "Given|Received in return",
    "Claims given up|30.00|Own debts cleared|65.00",
    "Goods delivered|25.00|Goods received|0.00",
    "New debt to the lender|10.00|Cash received|0.00",
    "Total|65.00|Total|65.00",
  ]);
  for (const text of [">Draft<", "Spring", "<dd>7<", "1 March 2025", "Larchford", "<b>Lender"])
    expect(html).toContain(text);
  expect(html).not.toMatch(/>a2<|I-2|80\.00/);
});

it("names the lender and says who pays the cash, only where there are loans", async () => {
  const particulars = { lender: "Larch Bank" };
  const lent = (await finished(FILES, { settings: { pool: "10" }, particulars })).statement("Mine");
  expect(lent).toMatch(/The lender pays.*Lender: Larch Bank/s);
  expect((await finished(FILES, { particulars })).statement("Mine")).not.toMatch(/lender/i);
});

it("shows a redistribution's old and new debts, and the same net position", async () => {
  const round = await finished("debtor,creditor,amount\nA,B,1500\nB,C,1500", {
    settings: { model: "redistribution" },
    language: "ru",
  });
  expect(rowsIn(round.statement("A").replaceAll("\u00a0", " ")).filter((row) => /\d/.test(row))).toEqual([
    "1|B|1 500,00",
    "Итого|1 500,00",
    "C Новая связь|1 500,00",
    "Итого|1 500,00",
    "Требования|0,00|Требования|0,00",
    "За вычетом долгов|-1 500,00|За вычетом долгов|-1 500,00",
    "Сальдо|-1 500,00|Сальдо|-1 500,00",
  ]);
});

it("refuses to print a statement that does not balance", async () => {
  const round = await finished(FILES);
  round.outcome.plan.settled[0] += 1;
  expect(() => round.statement("Mine")).toThrow("does not balance");
});

it("balances under every model, and names nobody but the enterprise's own counterparties", () => {
  const models = fc.constantFrom(...MODEL_NAMES.filter(isSettlement), "redistribution");
  const property = fc.property(anyLedger, models, (anonymous, model) => {
    const name = anonymous.enterprises.key.map((key) => `Firm${key}`);
    const ledger = { ...anonymous, enterprises: { ...anonymous.enterprises, name } };
    const round = finish({ ledger }, { settings: { model, pool: "7" }, particulars: { listAll: true } });
    const pairs = round.outputs.tables
      .filter((table) => ["offsets", "deliveries", "new-debts"].includes(table.name))
      .flatMap(({ rowCount, columns }) => {
        const parties = columns.filter(({ type }) => type === "enterprise").map(textReader);
        return Array.from({ length: rowCount }, (_, row) => parties.map((read) => read(row)));
      });
    const { debtor, creditor } = ledger.debts;
    const { key } = ledger.enterprises;
    const old = model === "redistribution" ? [...debtor].map((from, i) => [key[from], key[creditor[i]]]) : [];
    for (const party of round.outputs.papers(round.head).statements.parties) {
      const html = round.statement(key[party]);
      const listed = [...pairs, ...old].filter((pair) => pair.includes(key[party])).flat();
      const named = new Set(html.match(/(?<=Firm)[A-G]/g));
      if (model === "barter") expect(listed).toEqual(expect.arrayContaining([...named]));
      else expect(named).toEqual(new Set(listed));
      const totals = rowsIn(html).filter((row) => /^(Total|Net position)/.test(row));
      const setOff = totals.slice(0, 2).map((row) => row.split("|")[2]);
      if (html.includes('class="balance')) expect(totals.at(-1)).toMatch(/^([^|]+)\|(-?\d+)\|\1\|\2$/);
      else if (html.includes("Total set off"))
        for (const total of setOff) expect(html).toContain(`Total set off: <b>${total}<`);
      else expect(html).toContain("needs no signature");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("gives no statement to an enterprise that was left out", async () => {
  const editsOf = (ledger) => [{ kind: "leave-out-enterprise", enterprise: enterpriseRef(ledger, 1) }];
  const files = unzipped(
    (await finished(FILES, { editsOf, particulars: { listAll: true } })).chunks({ kind: "statements" }),
  );
  expect(Object.keys(files)).toEqual(["1 Statement Mine 01.html", "2 Statement Rail 03.html"]);
  expect(Object.values(files).join()).not.toContain("Plant");
});

it("lists only what is set off, and prints nothing for one with nothing to sign", async () => {
  const round = await finished(INVOICES);
  const printed = [...round.outputs.document({ kind: "statements" }, round.head).chunks].join("");
  expect(printed).toContain("Plant");
  expect(printed).not.toMatch(/Farm|I-3/);
});

it("zips a statement for each who signs, in the order of names, and for the others on request", async () => {
  const debts = "debtor,creditor,amount\nPlant,Mine,2\nMine,Plant,1\nFarm,Mine,5";
  const namesIn = async (particulars) =>
    Object.keys(unzipped((await finished(debts, { particulars })).chunks({ kind: "statements" })));
  expect(await namesIn({})).toEqual(["1 Statement Mine.html", "2 Statement Plant.html"]);
  expect(await namesIn({ listAll: true })).toEqual([
    "1 Statement Farm.html",
    "2 Statement Mine.html",
    "3 Statement Plant.html",
  ]);
});

it("lists the other debts on request, and still asks no signature for them", async () => {
  const round = await finished(INVOICES, { particulars: { listAll: true } });
  expect(round.statement("Mine")).toContain("I-3");
  expect(round.statement("Farm")).toContain("I-3");
  expect(round.statement("Farm")).not.toMatch(/class="(signer|clause)"/);
  expect(round.text({ kind: "agreement" })).not.toContain("Farm");
});

it("puts parties in the order of their names, and each one's invoices in the order of their dates", async () => {
  const round = await finished(
    `debtor,creditor,amount,document,date
Mine,«Zinc»,1,Z,2025-01-01
Mine,Plant 10,2,B,2025-03-01
Mine,Plant 9,4,A,2025-05-01
Mine,Plant 10,8,C,2025-02-01`,
    { particulars: { listAll: true } },
  );
  expect(
    rowsIn(round.statement("Mine"))
      .slice(1, -1)
      .map((row) => row.split("|")[0]),
  ).toEqual(["Creditor: Plant 9", "A", "Creditor: Plant 10", "C", "B", "Creditor: «Zinc»", "Z"]);
  const all = [...round.outputs.document({ kind: "statements" }, round.head).chunks].join("");
  expect([...all.matchAll(/Enterprise<\/dt><dd>(.*?)</g)].map(([, name]) => name)).toEqual([
    "Mine",
    "Plant 9",
    "Plant 10",
    "«Zinc»",
  ]);
});

it.each([
  ["numbers the user's clauses", "First\n\n  Second ", ["1.1. First", "1.2. Second"]],
  ["keeps their own numbers", "Whereas\r\n1. First\r\n2. As in 1", ["Whereas", "1. First", "2. As in 1"]],
])("%s, in a statement and in the agreement alike", async (_, setOff, printed) => {
  const round = await finished(INVOICES, { particulars: { clauses: { setOff, barter: "Goods" } } });
  for (const html of [round.statement("Mine"), round.text({ kind: "agreement" })])
    expect(
      [...html.matchAll(/class="clause">(.*?)<\/p>/g)].map(([, text]) => text.replace(/<.*?>/g, "")),
    ).toEqual(printed);
});

it("is a draft until the user says otherwise", async () => {
  const isDraft = async (particulars) =>
    /draft/i.test((await finished(INVOICES, { particulars })).statement("Mine"));
  expect([await isDraft({}), await isDraft({ draft: false })]).toEqual([true, false]);
});

it("keeps hostile text as text, in files whose names are safe and differ", async () => {
  const names = [...HOSTILE_NAMES, "..\\x", "x?", "\u202Eexe.a", "Я".repeat(300)];
  const particulars = {
    title: "<script>",
    place: "</title><i>",
    currency: "<i>",
    clauses: { setOff: "</style><img>" },
  };
  const files = unzipped((await finished(ring(names), { particulars })).chunks({ kind: "statements" }));
  expect(Object.keys(files)).toHaveLength(names.length);
  for (const [name, html] of Object.entries(files)) {
    expect(name).toMatch(/^\d\d Statement [\p{L}\d ]{1,48}\.html$/u);
    expect(html).not.toMatch(/<img|<script|<i>/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
  }
  expect(Object.values(files).join()).toContain("<dd>&lt;img src=x onerror=alert(1)&gt;</dd>");
});

it("puts many statements into folders of a thousand", () => {
  expect([0, 999, 1000].map((place) => numberedPath(place, 1200, "x"))).toEqual([
    "0001-1000/0001 x",
    "0001-1000/1000 x",
    "1001-1200/1001 x",
  ]);
});
