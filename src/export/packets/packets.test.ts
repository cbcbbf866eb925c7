import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { serialOf } from "../../ledger/dates";
import { PDF_LIMITS } from "../pdf/limits";
import { ring, sheetIn, streamedBytes, unzipped } from "../testing/contents";
import { finished } from "../testing/finished";
import { DIFFERING_BOOKS, INVOICES } from "../testing/invoices";
import { pdfPages } from "../testing/pdfText";

const filesOf = async (round, order) => unzipSync(await round.bytes(order));

async function postingsOf(round, name: string, sheet?: string) {
  const files = await filesOf(round, {
    kind: "packets",
    enterprise: round.ledger.enterprises.key.indexOf(name),
  });
  return sheetIn([Object.entries(files).find(([path]) => path.endsWith(".xlsx"))![1]], sheet);
}

const brief = (rows) => rows.map((row) => `${row["Debit account"]}/${row["Credit account"]} ${row.Amount}`);

it("gives each enterprise a folder with what concerns it, and nothing of anyone else's", async () => {
  const files = await filesOf(await finished(DIFFERING_BOOKS, { language: "ru" }), { kind: "packets" });
  expect(Object.keys(files)).toEqual([
    "1 Mine/Акт Mine.pdf",
    "1 Mine/Проводки Mine.xlsx",
    "1 Mine/Сверка Mine.pdf",
    "2 Plant/Акт Plant.pdf",
    "2 Plant/Проводки Plant.xlsx",
    "2 Plant/Сверка Plant.pdf",
    "3 Rail/Сверка Rail.pdf",
  ]);
  const textIn = (folder: string) =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(folder))
      .flatMap(([path, bytes]) =>
        path.endsWith(".pdf") ? pdfPages(bytes) : Object.values(unzipped([bytes])),
      )
      .join();
  expect(
    ["1", "2", "3"].map((folder) => [...new Set(textIn(folder).match(/Mine|Plant|Rail/g))].sort()),
  ).toEqual([
    ["Mine", "Plant", "Rail"],
    ["Mine", "Plant"],
    ["Mine", "Rail"],
  ]);
});

it("abbreviates a long legal form in the names of files", async () => {
  const [one, other] = ["Каменский завод", "Каменский карьер"].map(
    (name) => `Общество с ограниченной ответственностью «${name}»`,
  );
  const round = await finished({
    "debts.csv": `debtor,creditor,amount\n${one},${other},5\n${other},${one},5`,
  });
  const paths = Object.keys(await filesOf(round, { kind: "packets" }));
  expect(paths).toEqual([
    "1 ООО Каменский завод/Statement ООО Каменский завод.pdf",
    "1 ООО Каменский завод/Postings ООО Каменский завод.xlsx",
    "2 ООО Каменский карьер/Statement ООО Каменский карьер.pdf",
    "2 ООО Каменский карьер/Postings ООО Каменский карьер.xlsx",
  ]);
  expect(Object.keys(await filesOf(round, { kind: "statements" }))).toEqual([
    "1 Statement ООО Каменский завод.html",
    "2 Statement ООО Каменский карьер.html",
  ]);
});

it("posts a set-off invoice against invoice, on the effective date", async () => {
  const round = await finished(INVOICES, { particulars: { date: "2025-03-01", effective: "2025-03-31" } });
  expect(await postingsOf(round, "Mine")).toEqual([
    {
      Date: String(serialOf(20250331)),
      "Debit account": "60",
      "Credit account": "62",
      "Amount, RUB": "45.00",
      "Debit: Operation": "Debt cleared",
      "Debit: Counterparty": "Plant",
      "Debit: Tax ID": "02",
      "Debit: Contract": "K-1",
      "Debit: Document": "I-1",
      "Debit: Document date": String(serialOf(20250110)),
      "Debit: Debt no.": "1",
      "Credit: Operation": "Claim cleared",
      "Credit: Counterparty": "Plant",
      "Credit: Tax ID": "02",
      "Credit: Contract": "K-2",
      "Credit: Document": "I-2",
      "Credit: Document date": String(serialOf(20250203)),
      "Credit: Debt no.": "2",
    },
  ]);
});

it("gives each invoice its VAT and its remainder, in the user's accounts", async () => {
  const accounts = { payables: "60.01", receivables: " ", loans: "", bank: "" };
  const round = await finished(INVOICES, { language: "ru", particulars: { accounts } });
  expect(await postingsOf(round, "Mine", "По документам")).toMatchObject([
    {
      Счёт: "60.01",
      Документ: "I-1",
      "Дебет, руб.": "45.00",
      "Кредит, руб.": "",
      "В т. ч. НДС, руб.": "7.50",
      "Остаток, руб.": "75.00",
    },
    {
      Счёт: "62",
      Документ: "I-2",
      "Дебет, руб.": "",
      "Кредит, руб.": "45.00",
      "В т. ч. НДС, руб.": "4.09",
      "Остаток, руб.": "0.00",
    },
  ]);
});

it("posts loans, cash and goods to their own accounts", async () => {
  const round = await finished(
    {
      "debts.csv": "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30",
      "goods.csv": "enterprise,good,supply,demand\nMine,coal,40,\nRail,coal,,24",
    },
    { settings: { pool: "10" } },
  );
  const [mine, rail] = [await postingsOf(round, "Mine"), await postingsOf(round, "Rail")];
  expect(brief(mine)).toEqual(["60/62 30.00", "60/62 24.00", "60/66 10.00"]);
  expect(brief(rail)).toEqual(["60/62 30.00", "60/62 24.00", "51/62 10.00"]);
  expect([mine[1]["Credit: Operation"], rail[1]["Debit: Operation"]]).toEqual([
    "Sale paid for: coal",
    "Purchase paid for: coal",
  ]);
});

it("posts a redistribution as old debts and claims that end, and new ones that begin", async () => {
  const round = await finished("debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,30", {
    settings: { model: "redistribution" },
  });
  expect(brief(await postingsOf(round, "Mine"))).toEqual(["60/60 70.00", "60/60 30.00"]);
  expect(brief(await postingsOf(round, "Plant"))).toEqual(["60/62 30.00", "62/62 70.00"]);
});

it("puts a statement that is too long for a PDF into its packet as HTML, and says so", async () => {
  const round = await finished(
    "debtor,creditor,amount" + "\nMine,Plant,1\nPlant,Mine,1".repeat(PDF_LIMITS.linesInFile / 2),
  );
  const file = round.file({ kind: "packets", enterprise: 0 });
  expect(Object.keys(unzipSync(await streamedBytes(file.chunks)))).toEqual([
    "Statement Mine.html",
    "Postings Mine.xlsx",
  ]);
  expect([file.name, ...file.warnings()]).toEqual([
    "Packet Mine.zip",
    expect.stringContaining("in HTML instead: 1."),
  ]);
});

it("makes HTML for more enterprises than the limit, and says so", async () => {
  const round = await finished(
    ring(Array.from({ length: PDF_LIMITS.enterprisesInZip + 1 }, (_, i) => `F${i}`)),
  );
  const file = round.file({ kind: "packets" });
  let start = "";
  for await (const piece of file.chunks) if ((start = Buffer.from(piece).toString("latin1"))) break;
  expect(start).toContain("0001-1000/0001 F0/Statement F0.html");
  expect(file.warnings()).toEqual([expect.stringContaining("enterprises at once")]);
});
