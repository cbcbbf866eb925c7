import { expect, it } from "vitest";
import { accepted } from "../testing/read";
import { ROLES } from "../trail";

async function trailOf(texts: string[], said?) {
  const files = Object.fromEntries(texts.map((text, i) => [`${i}.csv`, text.replaceAll("|", "\n")]));
  const { debts, report } = await accepted(files, said);
  const { debt, source, sources, line, role, amount } = report.trail.entries;
  const entries = Array.from(
    debt,
    (row, i) => `${debts[row]}: ${ROLES[role[i]]} ${sources[source[i]]}:${line[i]} ${amount[i] / 100}`,
  );
  const account = Object.entries(report.trail.account).filter(([, units]) => Number(units) !== 0);
  return {
    entries: entries.toSorted(),
    account: Object.fromEntries(account.map(([why, units]) => [why, Number(units)])),
  };
}

const REGISTER = "debtor,creditor,amount,document";
const BOOKS = "enterprise,counterparty,receivable,payable,document";

it("has no entries for the rows of one register", async () => {
  expect(await trailOf([`${REGISTER},paid|A,B,5,1,2|B,A,3,2,0`])).toEqual({
    entries: [],
    account: { read: 8, paid: 2 },
  });
});

it("leads a debt to each of its entries, by its row among those that are left", async () => {
  expect(
    await trailOf([`${REGISTER}|A,B,5,1`, `${REGISTER}|A,B,5,1|B,C,7,2`, `${BOOKS}|C,B,7,,2|B,C,,7,2`]),
  ).toEqual({
    entries: [
      "A>B 5: register 0.csv:2 5",
      "A>B 5: register 1.csv:2 5",
      "B>C 7: creditor 2.csv:2 7",
      "B>C 7: debtor 2.csv:3 7",
      "B>C 7: register 1.csv:3 7",
    ],
    account: { read: 31, repeated: 19 },
  });
});

it("keeps both figures of a dispute", async () => {
  expect(await trailOf([`${BOOKS}|B,A,10,,1|A,B,,8,1`])).toEqual({
    entries: ["A>B 8: creditor 0.csv:2 10", "A>B 8: debtor 0.csv:3 8"],
    account: { read: 18, repeated: 8, disputed: 2 },
  });
});

it("keeps the figure that a later version has replaced", async () => {
  expect(await trailOf([`${REGISTER}|A,B,5,1`, `${REGISTER}|A,B,4,1`], { versions: "later" })).toEqual({
    entries: ["A>B 4: register 0.csv:2 5", "A>B 4: register 1.csv:2 4"],
    account: { read: 9, replaced: 5 },
  });
});

it("tells a carried debt from its repeat", async () => {
  const said = { tables: { "0.csv": { earlier: "carried" } } };
  expect(await trailOf([`${REGISTER}|A,B,5,1`, `${REGISTER}|A,B,5,No. 1`], said)).toEqual({
    entries: ["A>B 5: carried 0.csv:2 5", "A>B 5: register 1.csv:2 5"],
    account: { read: 10, earlier: 5 },
  });
});
