import { expect, it } from "vitest";
import { participantsOf } from "../analysis/participation";
import { compareLending } from "../analysis/variants/comparison";
import { variantLedger, VariantSolver } from "../analysis/variants/variant";
import { accepted } from "../import/testing/read";
import { wholeRound } from "../ledger/ledger";
import { DEFAULT_SETTINGS } from "../models/settings";
import { runOf, withSnapshot, workOf } from "../round/testing/rounds";
import { Api } from "./api";
import { solvedApi } from "./testing/solvedApi";

/** A circle of three clears 300. Apart from it lie a chain, and a large debt that nothing clears. */
const debts = [
  ["A", "B", 100],
  ["B", "C", 100],
  ["C", "A", 100],
  ["D", "E", 50],
  ["E", "F", 50],
  ["G", "H", 600],
];
const ref = (key: string) => ({ key, name: key, taxId: "" });
const without = (key: string) => ({ kind: "leave-out-enterprise", enterprise: ref(key) });
const purchase = { kind: "purchase", enterprise: ref("F"), seller: ref("D"), value: "50" };

it("keeps the total, what remains and a pool in percent when an enterprise is left out", async () => {
  const { solve } = await solvedApi({ debts });
  const { outcome, baseline, effects } = await solve({ pool: "1%" }, [without("G")]);
  expect(outcome.totals).toMatchObject({ total: 1000, pool: 10, cleared: 320, remaining: 680 });
  expect(baseline).toMatchObject({ total: 1000, pool: 10, cleared: 320 });
  expect(effects).toMatchObject({ debtsLeftOut: 1, amountLeftOut: 600 });
});

it("does not count as left out a debt that would take no part anyway", async () => {
  const { ledger } = await accepted(
    "debtor,creditor,amount,due\nA,B,5,2026-01-01\nA,C,7,2026-09-01\nB,C,1,2026-01-01",
  );
  const taking = participantsOf(ledger, { ...DEFAULT_SETTINGS, cutOff: "2026-06-30" }, [without("A")]);
  expect([wholeRound(taking.ledger).debt, taking.effects.amountLeftOut]).toEqual([600, 500]);
});

it("compares a what-if with the plan without any, whatever was on the screen", async () => {
  const { solve, rows } = await solvedApi({ debts });
  await solve({}, [without("A")]);
  expect((await solve({}, [without("A"), without("G")])).baseline.cleared).toBe(300);
  // As after a reload, with another setting.
  expect((await solve({ pool: "20" }, [without("A")], null)).baseline.cleared).toBe(340);
  expect(rows("changes").map((row) => row.split("|", 2).join(" "))).toEqual([
    "A Left out",
    "B Clears less",
    "C Clears less",
  ]);
});

it("shows the gain that a suggested purchase promised, in the plan and in its variants", async () => {
  const { api, solve } = await solvedApi({ debts });
  const [{ edit, freed }] = api.why.suggestions();
  const { outcome, baseline } = await solve({}, [edit]);
  expect(freed).toBeGreaterThan(0);
  expect(outcome.totals).toMatchObject({ total: 1000, cleared: baseline.cleared + freed });
  const side = new Api();
  side.explore.keepCopy(api.explore.copyOfLedger(), debts.length);
  expect(side.explore.variant(DEFAULT_SETTINGS, { model: "offset", pool: 0 })).toEqual(outcome.totals);
});

it.each(["D", "F"])(
  "lets %s neither trade nor borrow through a purchase once it is left out",
  async (party) => {
    const { solve, rows } = await solvedApi({ debts });
    const { effects } = await solve({ pool: "500", loanCost: "0" }, [purchase, without(party)]);
    expect(effects.applied).toEqual([false, true]);
    expect([...rows("offsets"), ...rows("loans")].filter((row) => row.split("|").includes(party))).toEqual(
      [],
    );
  },
);

it("solves again a saved plan in which one that is left out makes a purchase", async () => {
  const csv = ["debtor,creditor,amount", ...debts].join("\n");
  const work = await withSnapshot(workOf({ "debts.csv": csv }, { edits: [purchase] }));
  const run = await runOf({ ...work, project: { ...work.project, edits: [purchase, without("F")] } });
  expect(run.outcome.totals.cleared).toBe(30000);
});

it("gives the other kind of lending the very figures of its own plan", async () => {
  const files = {
    "debts.csv": "debtor,creditor,amount\nF1,F2,20\nF3,F4,130\nF4,F0,110\nF2,F3,180\nF1,F4,200",
    "firms.csv": "enterprise,credit_limit,pool_limit\nF0,50,\nF2,,0\nF4,,0",
  };
  const under = (secured) => runOf(workOf(files, { settings: { pool: "100", secured } }));
  const [open, secured] = [await under("no"), await under("yes")];
  const solver = new VariantSolver(variantLedger(secured.ledger));
  const found = await compareLending("lending", secured.outcome.totals, "secured", async (variant) =>
    solver.solve(secured.settings, variant),
  );
  expect(open.outcome.totals.uncovered).toBe(7700);
  expect(found.open).toEqual(open.outcome.totals);
});

const totalOf = (page, id) => Number(page.columns.find((column) => column.id === id).total);
const sum = (list, key) => list.reduce((total, each) => total + each[key], 0);

it.each([
  ["a purchase", {}, [purchase]],
  ["an enterprise left out", { pool: "10" }, [without("E")]],
  ["both", {}, [without("B"), purchase]],
  ["a redistribution", { model: "redistribution" }, [without("E")]],
])("tells what is owed over the headline's base under %s", async (_, settings, edits) => {
  const { api, solve, page } = await solvedApi({ debts });
  const { outcome, baseline } = await solve(settings, edits);
  const { total, cleared, remaining } = outcome.totals;
  const positions = ["owesBefore", "paid", "owesAfter"].map((id) => totalOf(page("enterprises"), id));
  expect(positions).toEqual([total, cleared, remaining]);
  expect(totalOf(page("changes"), "change")).toBe(cleared - baseline.cleared);
  expect(sum(api.results.leaders().gainers, "part")).toBe(cleared);
  expect(api.results.enterprise(3).figures).toMatchObject({ owesBefore: 50, owedBefore: 0 });
  expect(sum(api.network.picture({ kind: "among", nodes: [3, 4, 5] }).nodes.slice(0, 3), "owesBefore")).toBe(
    100,
  );
  if (settings.model) return;
  const ages = api.results.debtByAge("2026-01-01");
  expect([sum(ages, "before"), sum(ages, "after")]).toEqual([total, remaining]);
  expect(totalOf(page("offsets"), "cleared")).toBe(cleared);
});

it("marks an enterprise that is left out, and counts its debts where the rest is stuck", async () => {
  const { api, solve, rows, page } = await solvedApi({ debts });
  const { absentFromPurchase } = await solve({}, [without("F"), purchase]);
  expect(absentFromPurchase).toEqual(["F"]);
  expect(rows("enterprises").filter((row) => row.includes("Left out"))).toEqual([
    expect.stringMatching(/^F/),
  ]);
  expect(api.why.stuck().ends.map(({ who }) => who.name)).toEqual(["H", "F"]);
  expect(page("changes").columns.map(({ header }) => header)).toContain("Cleared without the what-ifs");
});
