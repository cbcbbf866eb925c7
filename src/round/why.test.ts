import { describe, expect, it } from "vitest";
import { stuckDebt } from "../analysis/stuck";
import { enterpriseRef } from "../analysis/whatIf/edit";
import { figuresOf } from "../tables/run";
import { describeWhy } from "../wording/describeWhy";
import { createFormat } from "../wording/format";
import { createTranslator } from "../wording/translator";
import { certify } from "./save";
import { amended, issued } from "./testing/issued";
import { runOf, workOf } from "./testing/rounds";
import { explainerOf, explainLoaded, suggestionsFor } from "./why";

/** Each debt is "debtor creditor amount", and perhaps a weight and a date. */
const debts = (...rows: string[]) => ({
  "debts.csv": [
    "debtor,creditor,amount,weight,date",
    ...rows.map((row) => row.split(" ").concat("", "").slice(0, 5).join()),
  ].join("\n"),
});
const solved = (files, settings = {}, edits = []) => runOf(workOf(files, { settings, edits }));

function inWords(found): string {
  const { sentences, steps } = describeWhy(found, createFormat("en", 2), createTranslator("en"));
  return [...sentences, ...steps.map(({ text }) => text)].join(" | ");
}

describe("a tie names the rule that decided it", () => {
  const TWINS = ["M E 100", "M W 100", "E D 100", "W D 100", "D M 100"];
  const PAIR = ["A B 10 1 2026-02-01", "A B 10 1 2026-01-01", "B A 10 1 2026-01-01"];
  it.each([
    ["evenShares", debts(...TWINS), {}, 2],
    ["fileOrder", debts(...PAIR), {}, 1],
    ["oldestFirst", debts(...PAIR), { cutOff: "2026-06-30" }, 0],
    ["leastBorrowing", debts("A B 10"), { pool: "10" }, 0],
    ["leastOwnFunds", { ...debts("A B 10 0"), "e.csv": "enterprise,own_funds\nA,5" }, {}, 0],
  ])("%s", async (rule, files, settings, debt) => {
    expect(explainLoaded(await solved(files, settings), debt)).toMatchObject({ reason: "tie", rule });
  });

  it("or says that none did", async () => {
    const run = await solved(debts(...TWINS), { shares: "any" });
    expect(explainLoaded(run, run.outcome.plan.settled.indexOf(0))).toMatchObject({ rule: "names" });
  });
});

it.each([
  [
    "where the chains end",
    debts("A B 10", "B C 5", "B D 7"),
    {},
    0,
    "Nobody in this round owes A anything, so it has no claim to pay with. | The chains from B end with those who owe nobody: D, C. | B owes 7 to D",
  ],
  [
    "the debt that is used up",
    debts("A B 10", "B C 20", "C A 4"),
    {},
    0,
    "| Debt 3 of C to A: 4 is settled, and it can take no more",
  ],
  [
    "who would lose",
    debts("A B 10", "A C 10 4", "B D 10", "C D 10", "D A 10"),
    {},
    0,
    "would lose 3 for every 1 that this debt gained, counting priorities and the cost of loans. | B settles more with D (debt 3) | C settles less with D (debt 4, now 10) | A settles less with C",
  ],
  [
    "that a loan needs claims",
    debts("A B 10", "C D 5"),
    { pool: "50", secured: "yes" },
    0,
    "secured lending gives it no loan. | B owes nobody in this round.",
  ],
  ["a pool that is all lent", debts("A B 10", "B C 10"), { pool: "4" }, 0, "| The whole pool is lent: 4"],
  [
    "claims that are spent",
    debts("A B 10", "B C 10", "D A 3 0"),
    { pool: "50", secured: "yes" },
    0,
    "| All the claims of A are collected or cover its loan: 3",
  ],
  [
    "goods that are sold out",
    { ...debts("A B 10"), "goods.csv": "enterprise,good,supply,demand\nA,coal,6,\nB,coal,,9" },
    {},
    0,
    "| A has sold all that it offers: coal, 6",
  ],
])("an explanation tells %s", async (_, files, settings, debt, words) => {
  expect(inWords(explainLoaded(await solved(files, settings), debt))).toContain(words);
});

it("a whole pair is not explained by its own other debts", async () => {
  const run = await solved(debts("A B 10", "A B 10", "B A 10"));
  expect(explainerOf(run).explain(1, true)).toMatchObject({
    reason: "exhausted",
    amount: 2000,
    settled: 1000,
  });
});

it("a debt outside the round is told so, and the others keep their rows", async () => {
  const run = await solved(debts("A B 10 1 2026-09-01", "A B 10 1 2026-01-01", "B A 10 1 2026-01-01"), {
    cutOff: "2026-06-30",
  });
  expect([explainLoaded(run, 0), explainLoaded(run, 1).reason]).toEqual([
    { reason: "outside", exclusion: "not-due" },
    "cleared",
  ]);
});

it("an edition that keeps every signature is limited by the issued amounts", async () => {
  const first = await issued(debts("M E 100", "M W 100", "E D 100", "W D 100", "D M 100"));
  expect(explainLoaded(amended(first, "E", "reduce").edition, 4)).toMatchObject({
    reason: "exhausted",
    withinIssued: true,
    steps: [{ amount: 5000 }],
  });
});

describe("a purchase", () => {
  const CHAIN = debts("A B 50", "B C 40", "C D 30", "E F 70");

  it("joins the end of a chain to its start, for as much as pays", async () => {
    const run = await solved(CHAIN);
    const { key } = run.ledger.enterprises;
    expect(
      suggestionsFor(run, 3).map(({ buyer, seller, amount, freed }) => [
        key[buyer],
        key[seller],
        amount,
        freed,
      ]),
    ).toEqual([
      ["D", "A", 3000, 9000],
      ["C", "A", 4000, 8000],
    ]);
  });

  it("is not a way to lend to one that may not borrow", async () => {
    const files = {
      ...debts("A B 50", "B C 50", "C D 50"),
      "e.csv": "enterprise,pool_limit\nA,0\nB,0\nIdle,",
    };
    const run = await solved(files, { pool: "100" });
    const buyers = suggestionsFor(run, 9).map(({ buyer }) => run.ledger.enterprises.key[buyer]);
    expect(buyers).toContain("C");
    expect(buyers).not.toContain("Idle");
  });

  it("may pay a single debt, where there is no chain", async () => {
    expect(suggestionsFor(await solved(debts("E F 70")), 3)).toMatchObject([
      { buyer: 1, seller: 0, amount: 7000 },
    ]);
  });

  it("does not enlarge a pool that is a share of all debt", async () => {
    const { ledger, outcome } = await solved(CHAIN, { pool: "10%" });
    const [enterprise, seller] = [3, 0].map((party) => enterpriseRef(ledger, party));
    const tried = await solved(CHAIN, { pool: "10%" }, [
      { kind: "purchase", enterprise, seller, value: "30" },
    ]);
    expect([outcome.totals.pool, tried.outcome.totals.pool]).toEqual([1900, 1900]);
  });

  it("is tried as the last debt, and cannot be certified", async () => {
    const { ledger } = await solved(CHAIN);
    const edits = [
      {
        kind: "purchase",
        enterprise: enterpriseRef(ledger, 3),
        seller: enterpriseRef(ledger, 0),
        value: "30",
      },
    ];
    const run = await solved(CHAIN, {}, edits);
    expect([...run.outcome.plan.settled]).toEqual([3000, 3000, 3000, 0, 3000]);
    await expect(certify(workOf(CHAIN, { edits }), run)).rejects.toThrow("cannot be certified");
  });
});

it("what the starts of stuck debt hold up is all that remains", async () => {
  const run = await solved(debts("A B 30", "E B 10", "B C 20", "C D 50"));
  const { starts, ends } = stuckDebt(run.ledger, run.outcome.plan, figuresOf(run))();
  expect(starts.map(({ who, lacks, holdsUp }) => [who.name, lacks, holdsUp])).toEqual([
    ["A", 3000, 6000],
    ["C", 3000, 3000],
    ["E", 1000, 2000],
  ]);
  expect(ends.map(({ who, waits }) => [who.name, waits])).toEqual([
    ["D", 5000],
    ["B", 2000],
  ]);
});
