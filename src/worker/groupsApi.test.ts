import fc from "fast-check";
import { expect, it } from "vitest";
import { BY_COMMUNITY, groupingOf } from "../analysis/groups/grouping";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { MODEL_NAMES, MODELS } from "../models/model";
import { DEFAULT_SETTINGS } from "../models/settings";
import { tablesWithTerms } from "../models/testing/randomTables";
import { NO_SNAPSHOT } from "../project/snapshot/snapshot";
import { createFormat } from "../wording/format";
import { describeGroupGains } from "../wording/describeGroupGains";
import { Api } from "./api";
import { translatorFor } from "./session";
import { ALL_ROWS } from "./table/query";

/** `valueOf` gives an enterprise's attributes, by its name and its number. */
function opened(tables, valueOf) {
  const plain = ledgerOf(tables);
  const attributes = ["district", "industry"].map((header, column) => ({
    header,
    values: plain.enterprises.key.map((key, row) => valueOf(key, row)[column]),
  }));
  const ledger = { ...plain, enterprises: { ...plain.enterprises, attributes } };
  const api = new Api();
  api["session"].load({ input: { kind: "ledger", ledger }, report: { notices: [], tables: [] } });
  let id = 0;
  const solve = (settings = {}, edits = [], labels = null) =>
    api.round.solve(
      { shownId: id, id: ++id, settings: { ...DEFAULT_SETTINGS, ...settings }, edits, labels },
      NO_SNAPSHOT,
      () => {},
    );
  const page = (name, query) =>
    api.tables.page({ name, language: "en", query: { ...ALL_ROWS, ...query } }, 0, 500);
  const rows = (name, query, width = 3) =>
    page(name, query).rows.map(({ cells }) =>
      cells
        .slice(0, width)
        .map(({ text }) => text)
        .join("|"),
    );
  const choice = (by, ...names) => ({
    by,
    groups: names.map((name) => groupingOf(ledger, by).names.indexOf(name)),
  });
  return { api, ledger, solve, page, rows, choice };
}

const sum = (items, name) => items.reduce((total, item) => total + item[name], 0);

const anyChoice = fc.record({
  by: fc.constantFrom("district", "industry", BY_COMMUNITY),
  groups: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 }),
});
const anyCase = fc.record({
  tables: tablesWithTerms,
  values: fc.array(fc.tuple(fc.constantFrom("", ..."abcdefgh"), fc.constantFrom("", "x", "y")), {
    minLength: 12,
    maxLength: 12,
  }),
  model: fc.constantFrom(...MODEL_NAMES.filter((model) => model !== "circulation")),
  edits: fc.array(
    fc.tuple(fc.constantFrom("leave-out-group", "only-group", "group-priority", "purchase"), anyChoice),
    { maxLength: 2 },
  ),
  by: anyChoice.map(({ by }) => by),
  filter: fc.option(fc.tuple(anyChoice, fc.option(anyChoice, { nil: undefined }))),
  most: fc.integer({ min: 1, max: 4 }),
});

it("adds groups and the matrix up to the round, under any filter, model and what-if", async () => {
  const seen = { solved: 0, leftOut: 0, hidden: 0, folded: 0 };
  const property = fc.asyncProperty(anyCase, async ({ tables, values, model, by, most, ...drawn }) => {
    const { api, ledger, solve, page } = opened(tables, (_, row) => values[row % values.length]);
    const { count, key } = ledger.enterprises;
    if (count < 2) return;
    await solve();
    const real = ({ by, groups }) => ({
      by,
      groups: [...new Set(groups.map((group) => group % groupingOf(ledger, by).names.length))],
    });
    const ref = (row) => ({ key: key[row], name: key[row], taxId: "" });
    const edits = drawn.edits.map(([kind, choice]) =>
      kind === "purchase"
        ? { kind, enterprise: ref(0), seller: ref(1), value: "7" }
        : { kind, group: api.groups.ref(real(choice)), factor: 100 },
    );
    const { outcome, effects } = await solve({ model, pool: "5" }, edits);
    if (outcome.status !== "optimal") return;
    const [own, outer] = drawn.filter ?? [];
    const filter = own && { ...real(own), within: outer && outer.by !== own.by ? real(outer) : undefined };
    const { rows, hidden, total, matrix } = api.groups.overview({ by, filter, rows: most, sides: most });
    const { totals } = outcome;
    const round = { members: count, borrowed: totals.borrowed, sold: totals.barter, bought: totals.barter };
    const debts = {
      owesBefore: totals.total,
      owedBefore: totals.total,
      owesAfter: totals.remaining,
      owedAfter: totals.remaining,
    };
    for (const [name, units] of Object.entries(MODELS[model].debts ? { ...round, ...debts } : round))
      expect([name, sum([...rows, hidden], name), total[name]]).toEqual([name, units, units]);
    seen.solved++;
    seen.leftOut += Number(effects.debtsLeftOut > 0);
    seen.hidden += Number(hidden.members > 0);
    seen.folded += Number(rows.some(({ name }) => name === null));
    if (!matrix) return;

    const whole = api.groups.overview({ by, rows: most, sides: most });
    const views = ["before", "cleared", "after"].map((view) => sum(whole.matrix.cells.flat(), view));
    expect(views).toEqual([totals.total, totals.cleared, totals.remaining]);
    expect(whole.matrix.cells.map((row) => sum(row, "after"))).toEqual(
      whole.rows.map(({ owesAfter }) => owesAfter),
    );
    if (edits.length > 0 || model === "redistribution") return;
    // Each cell opens just the debts that it adds up.
    const within = [filter, filter?.within].reduce(
      (rest, layer) => (layer && layer.by !== by ? { ...layer, within: rest } : rest),
      undefined,
    );
    for (const [debtor, { groups }] of matrix.sides.entries())
      for (const [creditor, { groups: creditors }] of matrix.sides.entries()) {
        const { columns } = page("offsets", { groups: { by, groups, creditors, within } });
        const { total: opened } = columns.find(({ id }) => id === "amount");
        expect(Number(opened) * 10 ** ledger.decimals).toBeCloseTo(matrix.cells[debtor][creditor].before);
      }
  });
  await fc.assert(property, { seed: 2901, numRuns: 400 });
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(5);
});

const ATTRIBUTES = {
  Tax: ["North", "Budget"],
  School: ["South", "Budget"],
  Heat: ["North", "Utilities"],
  Mine: ["South", "Mining"],
  Farm: ["South", ""],
};
const debts = [
  ["Tax", "Heat", 60],
  ["Heat", "Mine", 40],
  ["Mine", "Tax", 100],
  ["School", "Heat", 10],
  ["Farm", "Mine", 7],
];

async function region(tables = {}, settings = {}) {
  const round = opened({ debts, ...tables }, (key) => ATTRIBUTES[key]);
  await round.solve(settings);
  return round;
}

it("filters the tables and the cards, but not the list of one enterprise", async () => {
  const { api, rows, page, choice, ledger } = await region();
  const groups = choice("industry", "Utilities");
  expect(rows("offsets", { groups })).toEqual(["1|Tax|Heat", "2|Heat|Mine", "4|School|Heat"]);
  expect(page("offsets", { groups }).columns.find(({ id }) => id === "amount").total).toBe("110");
  expect(
    rows(
      "enterprises",
      { groups: { ...choice("district", "South"), within: choice("industry", "Budget") } },
      1,
    ),
  ).toEqual(["School"]);
  expect(rows("debts", { groups, enterprise: ledger.enterprises.key.indexOf("Farm") }, 2)).toEqual([
    "5|Mine",
  ]);

  const names = (list) => list.map(({ who }) => who.name);
  expect(names(api.results.leaders(groups).gainers)).toEqual(["Heat"]);
  expect(names(api.results.leaders(groups).stuck)).toEqual(["Tax", "School"]);
  expect(names(api.why.stuck(choice("industry", "Budget")).starts)).toEqual(["School"]);
  expect(sum(api.results.debtByAge("2026-01-01", groups), "before")).toBe(110);
});

it("lists a cycle where one of its steps is shown", async () => {
  const { api, rows, choice } = await region();
  await expect.poll(() => api.explore.cycleProgress().state).toBe("complete");
  const cycles = (debtor, creditor) =>
    rows("cycles", {
      groups: { ...choice("industry", debtor), creditors: choice("industry", creditor).groups },
    }).length;
  expect([cycles("Budget", "Utilities"), cycles("Utilities", "Budget"), cycles("Mining", "Budget")]).toEqual([
    1, 0, 1,
  ]);
});

it("tells in words what the plan does for groups, and for the debts between them", async () => {
  const { api, choice } = await region();
  const told = (filter, language = "en") =>
    describeGroupGains(api.groups.gains(filter), createFormat(language, 0), translatorFor(language)).map(
      ({ subject, text }) => `${subject}|${text}`,
    );
  expect(told(choice("industry", "Budget", "Utilities"))).toEqual([
    "Budget|Debts fall from 70 to 30 (57.1% cleared), and unpaid claims fall from 100 to 60.",
    "Utilities|Debts fall from 40 to 0 (100.0% cleared), and unpaid claims fall from 70 to 30.",
    "|Together they are freed of 80, or 66.7% of all that the plan clears. What they owe each other falls from 70 to 30.",
  ]);
  expect(told(choice("industry", ""), "ru")).toEqual([
    "Не указано|Кредиторская задолженность не меняется (7), дебиторской нет.",
  ]);
  const pair = { ...choice("district", "South"), creditors: choice("district", "North").groups };
  expect(told(pair)).toEqual(["|These debts fall from 110 to 70."]);
  expect(api.groups.filterInWords({ ...pair, within: choice("industry", "Budget") }, "en")).toBe(
    "Budget · South → North",
  );
});

it.each(["industry", BY_COMMUNITY])(
  "makes and lists an edit of a group by “%s” under hidden names",
  async (by) => {
    const { api, solve } = await region();
    const filter = { by, groups: [0] };
    const real = { kind: "leave-out-group", group: api.groups.ref(filter) };
    await solve({}, [], "en");
    const labelled = { ...real, group: api.groups.ref(filter) };
    expect(api.whatIf.reveal([labelled])).toEqual([real]);
    const gone = { kind: "only-group", group: { by: "lost", names: ["North"] } };
    const summary = await solve({}, [real, gone], "en");
    expect([summary.edits[0], summary.effects.applied]).toEqual([labelled, [true, false]]);
    const { groups } = api;
    const told = [
      summary,
      groups.overview({ by }),
      groups.gains(filter),
      groups.find(by, "", "en"),
      groups.shortcuts(by),
      groups.filterInWords(filter, "en"),
    ];
    expect(JSON.stringify(told)).not.toMatch(
      new RegExp(`\\b(${Object.entries(ATTRIBUTES).flat(2).filter(Boolean).join("|")})\\b`),
    );
  },
);
