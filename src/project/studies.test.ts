import { expect, it } from "vitest";
import { DEFAULT_SETTINGS } from "../models/settings";
import { certified, open, withSnapshot, workOf } from "../round/testing/rounds";
import { unpackProject, writeProject } from "./file/projectFile";
import { choicesOf, NO_STUDIES, withoutScenario } from "./studies";

const mine = { key: "Mine", name: "Mine", taxId: "" };
const scenario = (name) => ({
  name,
  settings: { ...DEFAULT_SETTINGS, pool: "50" },
  edits: [{ kind: "leave-out-enterprise", enterprise: mine }],
  unit: { scale: null, currency: "RUB" },
});
const studies = {
  invited: 2,
  pins: { agreed: [], barred: [mine] },
  refusalPercent: "12.5",
  reported: { refusals: true },
  scenarios: ["a", "b", "c"].map(scenario),
  base: 2,
};
const plain = () => withSnapshot(workOf({ "debts.csv": "debtor,creditor,amount\nMine,Rail,5\nRail,Mine,3" }));
const reopened = async (work) => unpackProject({ name: "a.scontra", blob: await writeProject(work) });

it("is saved whole, and changes no fingerprint", async () => {
  const work = await plain();
  const [before, after] = [await reopened(work), await reopened({ ...work, studies })];
  expect([before.work.studies, after.work.studies]).toEqual([NO_STUDIES, studies]);
  expect(after.fingerprint).toBe(before.fingerprint);
});

it("stays out of a certified plan", async () => {
  expect((await open(await certified({ ...(await plain()), studies }))).work.studies).toEqual(NO_STUDIES);
});

it("takes no amount into another unit", () => {
  const pools = ["RUB", "EUR"].map(
    (currency) => choicesOf(scenario("a"), { scale: null, currency }).settings.pool,
  );
  expect(pools).toEqual(["50", "0"]);
});

it("keeps its base when another scenario goes", () => {
  const baseAfter = (place) => {
    const { scenarios, base } = withoutScenario(studies, place);
    return scenarios[base].name;
  };
  expect([0, 1, 2].map(baseAfter)).toEqual(["c", "c", "a"]);
});
