import { expect, it } from "vitest";
import { BY_COMMUNITY } from "../analysis/groups/grouping";
import { withEdit } from "../analysis/whatIf/edit";
import { groupRef } from "../analysis/whatIf/groupRef";
import { issuedChoices, withdrawalsBeyond, withEdition } from "../project/issued";
import { wholeTotalsOf } from "../tables/run";
import { createTranslator } from "../wording/translator";
import { describeVerdict } from "./describeVerdict";
import { amend, editionFrom } from "./editions";
import { issued } from "./testing/issued";
import { certified, open, quietly, runOf, workOf } from "./testing/rounds";

/** A can pay through B and C, or through the budget. Apart from them, X and Y owe each other. */
const DEBTS = "debtor,creditor,amount\nA,B,10\nB,C,10\nC,Z,10\nA,Tax,10\nTax,Z,10\nZ,A,10\nX,Y,3\nY,X,3";
const FILES = {
  "d.csv": DEBTS,
  "e.csv": "enterprise,industry\nTax,Budget\nB,Trade\nC,Trade\nX,Food\nY,Food",
};
const group = (...names) => ({ by: "industry", names });
const without = (...names) => ({ kind: "leave-out-group", group: group(...names) });
const only = (...names) => ({ kind: "only-group", group: group(...names) });
const first = (...names) => ({ kind: "group-priority", group: group(...names), factor: 100 });

async function cleared(edits, files = FILES) {
  const run = await runOf(workOf(files, { edits }));
  const { cleared, total } = wholeTotalsOf(run);
  return [cleared / 100, total / 100, ...run.effects.applied];
}

it("leaves a group out, keeps only some, or puts its claims first, always out of the same total", async () => {
  expect(await cleared([])).toEqual([46, 66]);
  expect(await cleared([without("Trade")])).toEqual([36, 66, true]);
  expect(await cleared([without("")])).toEqual([6, 66, true]);
  expect(await cleared([only("Trade", "")])).toEqual([40, 66, true]);
  const { outcome } = await runOf(workOf(FILES, { edits: [first("Budget")] }));
  expect([...outcome.plan.settled].map((units) => units / 100)).toEqual([0, 0, 0, 10, 10, 10, 3, 3]);
});

it("finds a group in new files, and changes nothing where there is none", async () => {
  const files = { ...FILES, "e.csv": "enterprise,Industry\nX,TRADE\nB,Mining" };
  expect(await cleared([without("Trade")], files)).toEqual([40, 66, true]);
  expect(await cleared([only("Budget")], files)).toEqual([46, 66, false]);
  expect(await cleared([only("Food")], { "d.csv": DEBTS })).toEqual([46, 66, false]);
});

it("keeps a community's members when new debts make other communities", async () => {
  const { ledger } = (await runOf(workOf(FILES))).loaded;
  const edit = { kind: "leave-out-group", group: groupRef(ledger, BY_COMMUNITY, [0]) };
  const members = edit.group.members.map(({ key }) => key).sort();
  const run = await runOf(workOf({ "d.csv": `${DEBTS}\nQ,R,900\nR,Q,900` }, { edits: [edit] }));
  expect(run.effects.enterprisesLeftOut.map((row) => run.ledger.enterprises.key[row]).sort()).toEqual(
    members,
  );
});

it("replaces the choice of who alone takes part, and repeats no edit", () => {
  const edits = [only("Food"), without("Trade"), only("Budget"), without("Trade")].reduce(withEdit, []);
  expect(edits).toEqual([only("Budget"), without("Trade")]);
});

it("issues, amends and certifies a plan with edits of groups, and tells them in the verdict", async () => {
  const { work, edition } = await issued(FILES, { edits: [first("Budget"), only("Budget", "Food", "")] });
  const base = issuedChoices(work.project.issued);
  const withdrawn = withdrawalsBeyond(base, { ...base, edits: withEdit(base.edits, without("Food")) });
  const amended = amend(edition, withdrawn, "reduce", quietly);
  expect([edition, amended].map((run) => wholeTotalsOf(run).cleared)).toEqual([3600, 3000]);

  const project = withEdition(work.project, editionFrom(amended, withdrawn, "2026-07-01"));
  const { verdict } = (await open(await certified({ ...work, project }))).verified;
  const told = JSON.stringify(describeVerdict(verdict, createTranslator("en")));
  expect(told).toContain("Debts to the group “industry: Budget” have 100 times their priority.");
  expect(told).toContain("Only the group “industry: Budget, Food, Not stated” takes part.");
  expect(told).toContain("The group “industry: Food” is left out.");
});
