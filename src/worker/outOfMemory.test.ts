import { afterEach, expect, it, vi } from "vitest";
import { CycleList } from "../analysis/cycles/cycleList";
import { NO_PARTICULARS } from "../export/particulars";
import { NO_ANSWERS } from "../import/answers";
import { isOutOfMemory } from "../base/outOfMemory";
import { EMPTY_PROJECT } from "../project/project";
import { NO_RECORD } from "../project/record";
import { NO_SNAPSHOT } from "../project/snapshot/snapshot";
import { solvedApi } from "./testing/solvedApi";

const CONTEXT = { language: "en", particulars: NO_PARTICULARS, fictional: false };
const SOURCES = {
  files: [{ name: "debts.csv", blob: new Blob(["debtor,creditor,amount\nA,B,1\n"]) }],
  answers: NO_ANSWERS,
};
const WORK = {
  project: { ...EMPTY_PROJECT, sources: SOURCES },
  particulars: NO_PARTICULARS,
  record: NO_RECORD,
  snapshot: NO_SNAPSHOT,
};

const exhaust = () => new ArrayBuffer(2 ** 52);
const quietly = () => undefined;
const csv = (api, table) => api.outputs.file({ kind: "csv", table, form: "plain" }, CONTEXT, quietly);
const failingBlobs = () => vi.spyOn(Blob.prototype, "arrayBuffer").mockImplementation(async () => exhaust());

afterEach(() => vi.restoreAllMocks());

it.each([
  ["reading", failingBlobs, ({ api }) => api.round.read(SOURCES, NO_SNAPSHOT, "load", quietly)],
  [
    "sorting a table",
    () =>
      vi.stubGlobal("Float64Array", function () {
        return exhaust();
      }),
    async ({ page }) => page("offsets", { sort: { column: "amount", descending: true } }),
  ],
  [
    "cutting cycles in the background",
    () => vi.spyOn(CycleList.prototype, "cut").mockImplementationOnce(quietly).mockImplementation(exhaust),
    ({ api }) => csv(api, "cycles"),
  ],
  ["writing a result", failingBlobs, ({ api }) => csv(api, "offsets")],
  ["saving a project", failingBlobs, ({ api }) => api.persistence.projectFile(WORK)],
  ["certifying a plan", failingBlobs, ({ api }) => api.persistence.certifiedPlan(WORK)],
])("says that memory ran out while %s, and keeps the plan", async (_, starve, step) => {
  const worker = await solvedApi({
    debts: [
      ["A", "B", 5],
      ["B", "A", 3],
    ],
  });
  starve();
  const error = await step(worker).catch((thrown) => thrown);
  vi.unstubAllGlobals();
  expect(error).toSatisfy(isOutOfMemory);
  expect(worker.rows("offsets")).toHaveLength(2);
});
