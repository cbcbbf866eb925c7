import fc from "fast-check";
import { expect, it } from "vitest";
import { VariantSolver } from "../../analysis/variants/variant";
import { anyLedger, LESSON } from "../../analysis/testing/ledgers";
import { enterpriseRef } from "../../analysis/whatIf/edit";
import { isSettlement, MODEL_NAMES } from "../../models/model";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { annotated } from "../documents/document";
import { HOSTILE_NAMES, ring } from "../testing/contents";
import { finish, finished } from "../testing/finished";
import { pdfPages } from "../testing/pdfText";
import { solveReportVariants } from "./reportData";

async function variantsOf(round, pool = "0") {
  const { ledger, outcome } = round;
  const settings = { ...DEFAULT_SETTINGS, pool };
  const run = async (variant) => new VariantSolver(ledger).solve(settings, variant);
  const steps = [];
  const request = {
    model: outcome.model,
    totals: outcome.totals,
    lending: "open",
    decimals: ledger.decimals,
    mostSolves: 8,
    run,
  };
  for await (const step of solveReportVariants(request)) steps.push(step);
  expect(steps.findIndex(({ done }) => done >= 1)).toBe(steps.length - 1);
  return steps.at(-1).variants;
}

/** What the report says: its prose, the rows of its tables with bars between the cells, and its pictures' labels. */
async function reportOf(round, pool = "0") {
  const { masthead, sections } = round.outputs.report(
    { variants: await variantsOf(round, pool) },
    round.head,
  );
  const blocks = sections.flatMap((section) => section.blocks);
  const all = (kind: string) => blocks.filter((block) => block.kind === kind);
  const written = ({ text, remarks }) => [text, ...remarks].join(" ");
  return {
    prose: [masthead.kicker, ...blocks.flatMap(({ text }) => text ?? [])].join("\n"),
    rows: all("listing").flatMap(({ rows, columns }) =>
      Array.from(rows, (row) => columns.map(({ cell }) => written(annotated(cell(row)))).join("|")),
    ),
    labels: all("chart").map(({ drawing }) => drawing.shapes.flatMap(({ text }) => text ?? [])),
  };
}

async function htmlOf(round, pool = "0") {
  return round.text({ kind: "report", variants: await variantsOf(round, pool) });
}

it("gives the headline, the curve, the network and the largest cycles", async () => {
  const report = await reportOf(finish({ ledger: LESSON }));
  expect(report.prose).toContain("The plan clears 62.5% of the debt");
  expect(report.prose).toContain("A pool of 30 clears 340");
  expect(report.labels).toHaveLength(2);
  expect(report.prose).toContain("Debt 400, all of it in the arrows.");
  expect(report.rows.filter((row) => row.includes("→")).map((row) => row.replace(/^.*?\|/, ""))).toEqual([
    "4|40|160",
    "3|30|90",
  ]);
});

it("says why more is borrowed than the pool holds", async () => {
  const files = {
    "debts.csv": "debtor,creditor,amount\nA,B,9\nB,C,9",
    "firms.csv": "enterprise,credit_limit\nA,5",
  };
  const report = await reportOf(await finished(files, { settings: { pool: "1" } }), "1");
  expect(report.prose).toContain("From the pool: 1. Targeted credit: 5.");
});

it("tells the board who borrows against what, and what stays stuck", async () => {
  const files = {
    "debts.csv": "debtor,creditor,amount\nA,B,50\nB,C,50\nC,D,50\nE,A,4",
    "firms.csv": "enterprise,pool_limit\nE,0",
  };
  const report = await reportOf(await finished(files, { settings: { pool: "10" } }), "10");
  expect(report.rows).toEqual(
    expect.arrayContaining([
      "A Owed by E: 4|10.00|4.00|6.00|50.00",
      "Open lending This plan|30.00|10.00|6.00|3.00",
      "Secured lending|24.00|10.00|0.00|2.40",
      "A|36.00|108",
      "D|40.00",
      "Bank → A → B → C → D (keeps the cash)|5|10.00|30.00",
    ]),
  );
});

it("says that a purchase is only imagined", async () => {
  const editsOf = (ledger) => [
    { kind: "purchase", enterprise: enterpriseRef(ledger, 1), seller: enterpriseRef(ledger, 0), value: "9" },
  ];
  const report = await reportOf(
    await finished({ "debts.csv": "debtor,creditor,amount\nA,B,9" }, { editsOf }),
  );
  expect(report.prose).toContain("What-if with an imagined purchase");
  expect(report.prose).toContain("Imagined purchase of 9: B buys from A.");
  expect(report.prose).not.toContain("left out");
});

it("compares nothing with an edition that the issued amounts hold back", async () => {
  const steps = solveReportVariants({ model: "offset", isHeldBack: true });
  expect((await steps.next()).value).toEqual({ done: 1, variants: null });
});

it("names a pool that lies beyond the end of the curve", async () => {
  const report = await reportOf(finish({ ledger: LESSON }, { settings: { pool: "300" } }), "300");
  expect(report.labels[0]).toContain("This plan: a pool of 300");
});

it("draws and describes every model's plan with nothing missing", async () => {
  const models = fc.constantFrom(...MODEL_NAMES.filter(isSettlement), "redistribution");
  const property = fc.asyncProperty(
    anyLedger,
    models,
    fc.constantFrom("en", "ru"),
    async (ledger, model, language) => {
      const html = await htmlOf(finish({ ledger }, { settings: { model, pool: "5" }, language }), "5");
      expect(html).not.toMatch(/NaN|undefined|Infinity|{{|\[object/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it("keeps hostile names as text in its pictures too", async () => {
  const html = await htmlOf(await finished(ring(HOSTILE_NAMES)));
  expect(html).not.toContain("<img");
  expect(html).toContain(">&lt;img src=x onerror=alert(1)&gt;</text>");
});

it.each(["en", "ru"])("says in its PDF what its HTML says, in the same order (%s)", async (language) => {
  const round = finish({ ledger: LESSON }, { settings: { pool: "10" }, language });
  const order = { kind: "report", variants: await variantsOf(round, "10") };
  const pages = pdfPages(await round.bytes({ kind: "pdf", of: order }));
  const withoutFooter = (page: string) => page.slice(0, page.lastIndexOf(round.head.words.report.name));
  const squeezed = (text: string) =>
    text
      .replace(/\s|<.*?>/gs, "")
      .replaceAll("→", "›")
      .toLowerCase();
  expect(squeezed(pages.map(withoutFooter).join(""))).toBe(
    squeezed(/<main>(.*)/s.exec(round.text(order))[1]),
  );
  expect(round.file({ kind: "pdf", of: order }).name).toBe("report.pdf");
});

it("loses nothing in its PDF when long names make a section taller than a page", async () => {
  const names = Array.from({ length: 8 }, (_, i) => `${"Northern Fuel ".repeat(90)}End${i}`);
  const round = await finished(ring(names));
  const order = { kind: "report", variants: null };
  const text = pdfPages(await round.bytes({ kind: "pdf", of: order })).join(" ");
  expect(text.match(/End\d/g)).toEqual(round.text(order).match(/End\d/g));
});
