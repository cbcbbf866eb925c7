import { expect, it } from "vitest";
import { HOSTILE_NAMES, ring, streamedBytes } from "../testing/contents";
import { finished } from "../testing/finished";
import { DIFFERING_BOOKS, INVOICES } from "../testing/invoices";
import { pdfPages } from "../testing/pdfText";
import { fitColumns } from "./columnWidths";
import { fonts } from "./engine";
import { PDF_LIMITS } from "./limits";
import { TEXT_WIDTH } from "./look";
import { Typeface } from "./typeface";

const FIRST = { kind: "statement", enterprise: 0 };
const GOODS = "enterprise,good,supply,demand,price\nMine,coal,40,,8\nPlant,coal,,24,10";
const pagesOf = async (round, of) => pdfPages(await round.bytes({ kind: "pdf", of }));
const squeezed = (text: string) => text.replace(/[\s·]/g, "").toLowerCase();
const pairs = (count: number) => "debtor,creditor,amount" + "\nMine,Plant,1\nPlant,Mine,1".repeat(count);

it.each([
  ["a statement", INVOICES, {}, FIRST],
  ["a statement with goods and a loan", { ...INVOICES, "goods.csv": GOODS }, { pool: "10" }, FIRST],
  ["a statement of redistribution", INVOICES, { model: "redistribution" }, FIRST],
  ["the agreement", INVOICES, {}, { kind: "agreement" }],
  ["a reconciliation sheet", DIFFERING_BOOKS, {}, { kind: "reconciliation", enterprise: 0 }],
])("says in %s just what its HTML says, in the same order", async (_, files, settings, order) => {
  for (const language of ["ru", "en"]) {
    const round = await finished(files, {
      settings,
      language,
      particulars: { title: "Весна № 7, ₽", date: "2025-03-31" },
    });
    const html = round.text(order);
    const [title, body] = [/<title>(.*)<\/title>/, /<main>(.*)/s].map((part) => part.exec(html)![1]);
    const footer = title + round.head.t("pdf.page", { page: 1, pages: 1 });
    expect((await pagesOf(round, order)).map(squeezed)).toEqual([
      squeezed(body.replace(/<.*?>/gs, "") + footer),
    ]);
  }
});

it("numbers each statement's pages apart, and repeats a table's heading on each", async () => {
  const pages = await pagesOf(await finished(pairs(40)), { kind: "statements" });
  expect(pages.map((page) => /— (\w+) (Page .*)$/.exec(page)!.slice(1).join(": "))).toEqual([
    "Mine: Page 1 of 2",
    "Mine: Page 2 of 2",
    "Plant: Page 1 of 2",
    "Plant: Page 2 of 2",
  ]);
  expect(pages[1]).toMatch(/^3\. What the enterprise is owed No\. Debtor Amount/);
});

it("starts no page with debts whose party it does not name, and loses none", async () => {
  const rows = Array.from({ length: 130 }, (_, i) => `Mine,Plant,1,K-1,I-${i}`);
  const round = await finished(
    `debtor,creditor,amount,contract,document\n${rows.join("\n")}\nPlant,Mine,130,K-2,J`,
  );
  const pages = (await pagesOf(round, FIRST)).filter((page) => page.includes("I-"));
  expect(pages.length).toBeGreaterThan(1);
  for (const page of pages) expect(page).toMatch(/Remainder Creditor: Plant K-1/);
  expect(new Set(pages.join().match(/I-\d+/g)).size).toBe(130);
});

it("prints formulas and markup as text, in a name and in a clause", async () => {
  const setOff = "=1+1 <b>bold</b> {{page}} $t(draft)";
  const round = await finished(ring(HOSTILE_NAMES), { particulars: { clauses: { setOff } } });
  const text = squeezed((await pagesOf(round, { kind: "agreement" })).join());
  for (const typed of [setOff, ...HOSTILE_NAMES]) expect(text).toContain(squeezed(typed));
});

it("prints the code of a character that the font lacks, and says so in the file and to the user", async () => {
  const file = (await finished(ring(["Қала 中", "Plant"]))).file({ kind: "pdf", of: FIRST });
  const [page] = pdfPages(await streamedBytes(file.chunks));
  expect(squeezed(page)).toContain("қала[u+4e2d]");
  expect(page).toContain("stands for a character");
  expect(file.warnings()).toEqual([expect.stringContaining("lacks these characters: 中.")]);
});

it("keeps a table of the longest names and figures within the page", () => {
  const column = (text: string, kind?) => ({ header: "Задолженность", kind, cell: () => text });
  const figure = "90 071 992 547 409,91";
  const columns = [
    column("Ш".repeat(300)),
    column("31.03.2025", "date"),
    ...Array(5).fill(column(figure, "figure")),
  ];
  const { fontSize, widths } = fitColumns(
    { kind: "listing", rows: Int32Array.of(0), columns, total: null },
    new Typeface(fonts),
  );
  expect(widths.reduce((sum, width) => sum + width + 0.8 * fontSize, 0)).toBeCloseTo(TEXT_WIDTH);
  expect(widths[2]).toBeGreaterThan(fonts.bold.widthOf(figure) * fontSize);
});

it("carries a clause, a name and a header that are each taller than a page over to the next, and loses no word", async () => {
  const words = (letter: string, count: number) =>
    Array.from({ length: count }, (_, i) => letter + i).join(" ");
  const [setOff, name, header] = [words("q", 3000), words("z", 2000), words("w", 2000)];
  const round = await finished(`debtor,creditor,amount,${header}\nMine,${name},1,a\n${name},Mine,1,b`, {
    particulars: { clauses: { setOff }, printedColumns: [header] },
  });
  const pages = await pagesOf(round, FIRST);
  const all = (letter: string) =>
    pages
      .join(" ")
      .match(new RegExp(`\\b${letter}\\d+`, "g"))!
      .join(" ");
  expect(pages[1]).toMatch(/^q\d+ /);
  expect([all("q"), all("z"), all("w")]).toEqual([setOff, `${name} ${name}`, `${header} ${header}`]);
});

it("gives a file the same glyphs whatever was written before it", async () => {
  const fontsOf = async (name: string) => {
    const bytes = await (await finished(ring([name, "Plant"]))).bytes({ kind: "pdf", of: FIRST });
    return {
      names: Buffer.from(bytes)
        .toString("latin1")
        .match(/\w+\+Roboto-\w+/g),
      text: pdfPages(bytes)[0],
    };
  };
  const [first, other, again] = [await fontsOf("Mine Δ"), await fontsOf("Mine ∆ Қ"), await fontsOf("Mine Δ")];
  expect(again).toEqual(first);
  expect(other.names).not.toEqual(first.names);
  // The font draws the Greek letter and the sign of increment with one glyph.
  expect((await fontsOf("Mine ∆")).text).toContain("Mine ∆");
});

it("lets its reader stop between the pages of a long file in a zip", async () => {
  const round = await finished(pairs(500));
  let pieces = 0;
  for await (const piece of round.file({ kind: "packets", enterprise: 0 }).chunks)
    if (piece.length === 0) pieces++;
  expect(pieces).toBeGreaterThan((await pagesOf(round, FIRST)).length);
});

it("refuses a PDF past the limit, and names the way out", async () => {
  const round = await finished(pairs(PDF_LIMITS.linesInFile / 2));
  expect(() => round.file({ kind: "pdf", of: FIRST })).toThrow("Use HTML");
});
