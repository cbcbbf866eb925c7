// What must not reach the people who are sent a document, and what must.
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { ring, rowsIn, unzipped } from "../testing/contents";
import { finished } from "../testing/finished";
import { pdfPages } from "../testing/pdfText";

const NOTED = "debtor,creditor,amount,document,internal note\nMine,Plant,5,I-1,stall them\nPlant,Mine,3,I-2,";

async function everythingSent(round) {
  const packets = unzipSync(await round.bytes({ kind: "packets" }));
  const inPackets = Object.entries(packets).map(([name, bytes]) =>
    name.endsWith(".pdf") ? pdfPages(bytes).join() : Object.values(unzipped([bytes])).join(),
  );
  return [
    round.statement("Plant"),
    round.text({ kind: "agreement" }),
    ...(await Promise.all(inPackets)).map(String),
  ];
}

it("prints a column of the user's own in no document, unless it is chosen", async () => {
  const holding = async (printedColumns) =>
    (await everythingSent(await finished(NOTED, { particulars: { printedColumns } }))).map((text) =>
      text.includes("stall"),
    );
  expect(await holding([])).toEqual(new Array(6).fill(false));
  expect(await holding(["Internal note"])).toEqual(new Array(6).fill(true));
});

it("lets no name reorder a document", async () => {
  const round = await finished(ring(["Mine\u202e", "\u2067Plant"]), {
    particulars: { title: "A\u001b[2J\u202dB" },
  });
  const html =
    round.statement("Mine\u202e") +
    round.text({ kind: "agreement" }) +
    round.text({ kind: "report", variants: null });
  expect(html).toContain("A [2JB");
  expect(html).not.toMatch(/\p{Bidi_Control}|\\202e|[^\P{Cc}\n]/u);
});

it.each([
  ["RUB", "0.125", ["5.00", "3.00", "2.00"]],
  ["JPY", "1", ["5", "3", "2"]],
  ["KWD", "1", ["5.000", "3.000", "2.000"]],
])("prints %s with its own decimals, whatever another row has", async (currency, other, figures) => {
  const round = await finished(
    `debtor,creditor,amount (${currency})\nMine,Plant,5\nPlant,Mine,3\nFarm,Shop,${other}`,
  );
  expect(rowsIn(round.statement("Mine"))[1].split("|").slice(-3)).toEqual(figures);
});

it("never rounds an amount that has more decimals than its currency", async () => {
  const round = await finished("debtor,creditor,amount (RUB)\nMine,Plant,5\nPlant,Mine,3.1255");
  expect(rowsIn(round.statement("Mine"))[1].split("|").slice(-3)).toEqual(["5.00", "3.1255", "1.8745"]);
});

it("sets off no part of a yen", async () => {
  const { ledger, outcome } = await finished(
    "debtor,creditor,amount (JPY)\nA,B,9\nA,C,9\nB,D,9\nC,D,9\nD,A,5",
  );
  expect([ledger.decimals, outcome.totals.cleared, outcome.totals.total]).toEqual([0, 15, 41]);
});
