import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tablesOf } from "../ledger/ledger";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { MODEL_NAMES } from "../models/model";
import { DEFAULT_SETTINGS } from "../models/settings";
import { randomTables } from "../models/testing/randomTables";
import { encodeCertificate } from "../project/snapshot/certificate";
import { NO_SNAPSHOT } from "../project/snapshot/snapshot";
import { decodeLedger } from "../project/snapshot/storedLedger";
import { restorePlan } from "./plan";
import { solveRun, withChoices } from "./run";
import { snapshotOf } from "./save";
import { quietly, runOf, withSnapshot, workOf } from "./testing/rounds";

it("restores any ledger and any plan from their snapshot", async () => {
  const models = fc.constantFrom(...MODEL_NAMES.filter((model) => model !== "circulation"));
  const property = fc.asyncProperty(randomTables, models, async (tables, model) => {
    const loaded = { ledger: ledgerOf(tables), report: { tables: [] } };
    const choices = { settings: { ...DEFAULT_SETTINGS, model, pool: "9" }, edits: [] };
    const run = solveRun(loaded, choices, quietly);
    fc.pre(run.outcome.status === "optimal");

    const snapshot = snapshotOf(run, { files: [] }, NO_SNAPSHOT);
    const decoded = await decodeLedger(snapshot.ledger, []);
    expect(decoded.input.ledger).toEqual(loaded.ledger);
    const { outcome } = (await restorePlan(decoded, choices, snapshot)).run;
    expect(outcome).toMatchObject({
      plan: run.outcome.plan,
      totals: run.outcome.totals,
      seconds: { solve: 0 },
    });
  });
  await fc.assert(property, { seed: 719, numRuns: 120 });
});

it("saves a debt's identity, source line, unit and texts", async () => {
  const { project, snapshot } = await withSnapshot(
    workOf({
      "goods.csv": 'enterprise,good,"supply, thousand RUB"\nA,coal,1\n',
      "debts.csv":
        'Register\n\nid,debtor,creditor,"amount, thousand RUB",note\nx,A,B,90071992547.01,\ud83d\ude00\n\n,B,A,3,"a ""b"""\n',
    }),
  );
  const { input, report } = await decodeLedger(snapshot.ledger, project.sources.files);
  const { columns } = tablesOf(input.ledger).find(({ name }) => name === "debts");
  const cells = ({ values }) => values && [values.at(0), values.at(1)];
  expect(Object.fromEntries(columns.map((column) => [column.name, cells(column)]))).toMatchObject({
    id: ["x", ""],
    amount: [9007199254701, 300],
    sourceTable: [1, 1],
    sourceLine: [4, 6],
  });
  expect(input.ledger.debts.carried.map(cells)).toEqual([["😀", 'a "b"']]);
  expect(input.ledger).toMatchObject({ scale: "thousands", currency: "RUB" });
  expect(report.tables[1]).toMatchObject({ name: "debts.csv", accepted: 2, setAside: 4, rejected: 0 });
});

describe("among equally good plans", async () => {
  const work = await withSnapshot(
    workOf(
      { "debts.csv": "debtor,creditor,amount\nA,B,10\nB,C,10\nC,A,10\nB,D,10\nD,A,10\n" },
      { settings: { shares: "any" } },
    ),
  );
  const { plan, proof } = (await runOf(work)).outcome;
  const saving = (settled) => ({
    ...work,
    snapshot: { ...work.snapshot, certificate: encodeCertificate({ plan: { ...plan, settled }, proof }) },
  });
  const mirrored = Float64Array.from([0, 3, 4, 1, 2], (debt) => plan.settled[debt]);

  it("reopens to the one that was saved, not the one that the solver picks", async () => {
    expect(mirrored).not.toEqual(plan.settled);
    expect((await runOf(saving(mirrored))).outcome.plan.settled).toEqual(mirrored);
  });

  it("keeps it under other settings, for as long as it is the best", async () => {
    const run = await runOf(saving(mirrored));
    const under = (change) =>
      withChoices(run, { settings: { ...run.settings, ...change }, edits: [] }, quietly);
    expect(under({ alpha: "2" }).outcome.plan.settled).toEqual(mirrored);
    expect(under({ pool: "100" }).outcome.totals.cleared).toBe(5000);
  });

  it("does not replace a saved plan that fails its check", async () => {
    await expect(runOf(saving(new Float64Array(5)))).rejects.toMatchObject({ problem: { code: "unproved" } });
  });
});
