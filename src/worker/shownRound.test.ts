import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { NO_PARTICULARS } from "../export/particulars";
import { NO_ANSWERS } from "../import/answers";
import { DEFAULT_SETTINGS } from "../models/settings";
import { NO_SNAPSHOT } from "../project/snapshot/snapshot";
import { loadSample } from "../samples/samples";
import { Api } from "./api";
import { PLAN_TABLES } from "./table/planTables";
import { ALL_ROWS } from "./table/query";

const silently = () => {};
const file = (name, lines) => ({ name, blob: new Blob([lines.join("\n")]) });

/** Every text of these files that is not a header holds the word. */
const SECRET = /secret|7707083893/i;
const FILES = [
  file("secret.csv", [
    "id,debtor,debtor_tax_id,creditor,amount,currency,document,contract,excluded,memo",
    "secret1,Secret A,7707083893,Secret B,100,RUB,secret-a,secret-k,,secret",
    "secret2,Secret B,,Secret C,80,RUB,secret-b,secret-l,,secret",
    "secret3,Secret C,,Secret A,30,RUB,secret-c,secret-m,,secret",
    "secret4,Secret C,,Secret D,9,RUB,secret-d,secret-m,secret dispute,secret",
    "secret5,Secret C,,Secret E,7,RUB,secret-e,secret-m,,secret",
    "secret6,Secret A,7707083893,Secret F,5,USD,secret-f,secret-m,,secret",
  ]),
  file("secret firms.csv", [
    "enterprise,name,location,credit_limit,address,signatory,excluded",
    "Secret A,Secret Mine,Secretville,10,Secret Street,Secret Director,",
    "Secret E,Secret Farm,,0,Secret Lane,Secret Owner,secret bankruptcy",
  ]),
];

async function opened(files, settings = {}, answers = NO_ANSWERS) {
  const api = new Api();
  const reading = await api.round.read({ files, answers }, NO_SNAPSHOT, "load", silently);
  expect(reading).toMatchObject({ status: "read", isUsable: true });
  let id = 0;
  const solve = (edits, labels) =>
    api.round.solve(
      { shownId: id, id: ++id, settings: { ...DEFAULT_SETTINGS, ...settings }, edits, labels },
      NO_SNAPSHOT,
      silently,
    );
  const page = (name) => api.tables.page({ name, language: "en", query: ALL_ROWS }, 0, 500);
  return { api, solve, page };
}

/** All that the worker can tell of a round, as one text. */
async function everything({ api, page }, summary, tables) {
  const context = {
    language: "en",
    fictional: false,
    particulars: { ...NO_PARTICULARS, title: "Secret round" },
  };
  const written = async (order) =>
    new Uint8Array(await (await api.outputs.file(order, context, silently)).arrayBuffer());
  const files = [
    ...Object.values(unzipSync(await written({ kind: "workbook" }))),
    await written({ kind: "report", variants: null }),
  ];
  for (const table of summary.tables) files.push(await written({ kind: "csv", table, form: "plain" }));
  return JSON.stringify([
    summary,
    tables.map(page),
    files.map((bytes) => strFromU8(bytes)),
    [
      api.results.leaders(),
      api.network.picture({ kind: "groups", by: "", filter: null, path: [] }),
      api.explore.exampleCycle(),
    ],
    [
      api.results.enterprise(0),
      api.whatIf.debt(0),
      api.why.stuck(),
      api.why.explain(0, true),
      api.why.suggestions(),
    ],
  ]);
}

const TABLES = Object.keys(PLAN_TABLES).filter(
  (name) => !["newDebts", "flows", "signatures", "matches", "silent"].includes(name),
);

it("tells no name, id, place or remark under labels, and tells them all without", async () => {
  const round = await opened(FILES, {}, { ...NO_ANSWERS, currency: "RUB" });
  await round.solve([], null);
  const edits = [
    { kind: "debt-priority", debt: round.api.whatIf.debt(0).ref, value: "2" },
    { kind: "leave-out-enterprise", enterprise: { key: "Secret Z", name: "Secret Z", taxId: "" } },
  ];
  expect(await everything(round, await round.solve(edits, "en"), TABLES)).not.toMatch(SECRET);
  expect(round.page("offsets").rows[0].cells.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["Enterprise 2", "Enterprise 1", "No. 1", "100.00"]),
  );
  expect(round.api.explore.findEnterprises("secret")).toEqual([]);
  expect(await everything(round, round.api.round.relabel(9, null), TABLES)).toMatch(
    /Secret Mine.*secret dispute/,
  );
});

it("hides the documents of books too", async () => {
  const { files, settings } = loadSample({ kind: "turnoverSheets" }, "en");
  const round = await opened(files, settings);
  const texts = () =>
    ["matches", "silent", "offsets"].flatMap((name) => {
      const { columns, rows } = round.page(name);
      const isFree = (i) => ["text", "enterprise"].includes(columns[i].type);
      return rows.flatMap(({ cells }) =>
        cells.flatMap(({ text }, i) => (isFree(i) && /\p{L}/u.test(text) ? text : [])),
      );
    });
  await round.solve([], null);
  const real = texts();
  await round.solve([], "ru");
  expect(real.length).toBeGreaterThan(10);
  expect(texts().filter((text) => real.includes(text))).toEqual([]);
});

it("keeps every figure, and turns an edit under labels into one of real names", async () => {
  const { files, settings } = loadSample({ kind: "region" }, "en");
  const { api, solve, page } = await opened(files, settings);
  const figures = () => [
    page("offsets").rows.map(({ cells }) => cells.filter(({ text }) => /^\d+\.\d\d$/.test(text))),
    api.why.suggestions().map(({ amount, freed }) => [amount, freed]),
    api.explore.copyOfLedger().debts.amount,
  ];
  const edits = () => [
    { kind: "leave-out-debt", debt: api.whatIf.debt(7).ref },
    { kind: "pool-limit", enterprise: api.results.enterprise(5).ref, value: "0" },
    api.why.suggestions()[0].edit,
  ];
  await solve([], null);
  const [real, realEdits] = [figures(), edits()];
  api.round.relabel(9, "en");
  expect(figures()).toEqual(real);
  expect(edits()).not.toEqual(realEdits);
  expect(api.whatIf.reveal(edits())).toEqual(realEdits);
});
