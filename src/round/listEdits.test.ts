import { describe, expect, it } from "vitest";
import { debtRef, withEdit } from "../analysis/whatIf/edit";
import { BY_INVITATION, BY_LIST, listRef } from "../analysis/whatIf/groupRef";
import { issuedChoices, withdrawalsBeyond, withEdition } from "../project/issued";
import { wholeTotalsOf } from "../tables/run";
import { CATALOGS } from "../wording/catalogs";
import { describeWhatIf } from "../wording/describeSolving";
import { createTranslator } from "../wording/translator";
import { Anonymiser } from "./anonymise";
import { describeVerdict } from "./describeVerdict";
import { amend, editionFrom } from "./editions";
import { issued } from "./testing/issued";
import { certified, open, quietly, runOf, workOf } from "./testing/rounds";

/** Ash can pay through Birch or through Tax. Apart from them, Oak and Yew owe each other. */
const ROWS = [
  "Ash,Birch,10,inv-1",
  "Birch,Elm,10,inv-2",
  "Ash,Tax,10,inv-3",
  "Tax,Elm,10,inv-4",
  "Elm,Ash,10,inv-5",
  "Oak,Yew,3,inv-6",
  "Oak,Yew,3,inv-7",
  "Yew,Oak,6,inv-8",
];
const filesOf = (rows) => ({ "d.csv": ["debtor,creditor,amount,document", ...rows].join("\n") });
const FILES = filesOf(ROWS);
const { ledger } = (await runOf(workOf(FILES))).loaded;
const list = (names, by = BY_LIST) =>
  listRef(
    ledger,
    names.map((name) => ledger.enterprises.name.indexOf(name)),
    by,
  );
const debts = (...rows) => rows.map((row) => debtRef(ledger, row));
const invited = (...names) => ({ kind: "only-group", group: list(names, BY_INVITATION) });
const without = (...rows) => ({ kind: "leave-out-debts", debts: debts(...rows) });
const first = (...rows) => ({ kind: "debts-priority", debts: debts(...rows), factor: 100 });
const run = (edits, files = FILES) => runOf(workOf(files, { edits }));
const cleared = async (edits) => wholeTotalsOf(await run(edits)).cleared / 100;
const documentsOf = ({ ledger: { debts } }) => Array.from(debts.amount, (_, row) => debts.document.at(row));

describe("a list of enterprises", () => {
  it("is left out, or alone takes part", async () => {
    expect(await cleared([{ kind: "leave-out-group", group: list(["Birch", "Tax"]) }])).toBe(12);
    expect(await cleared([invited("Ash", "Tax", "Elm")])).toBe(30);
  });

  it("leaves everybody out if nobody is invited", async () => {
    const { effects, ledger } = await run([invited()]);
    expect([effects.applied, ledger.debts.count, effects.enterprisesLeftOut.length]).toEqual([[true], 0, 6]);
  });

  it("of invitations replaces the one before", () => {
    const chosen = { kind: "only-group", group: list(["Ash"]) };
    expect([invited("Oak"), chosen, invited("Yew")].reduce(withEdit, [])).toEqual([chosen, invited("Yew")]);
  });
});

describe("a list of debts", () => {
  it("is put first, and a debt on two lists is raised once", async () => {
    const paid = async (edits) => [...(await run(edits)).outcome.plan.settled.slice(0, 4)];
    expect(await paid([first(0, 1)])).toEqual([1000, 1000, 0, 0]);
    expect(await paid([first(2, 3)])).toEqual([0, 0, 1000, 1000]);
    const claims = { kind: "group-priority", group: list(["Birch"]), factor: 100 };
    const { weight } = (await run([first(0, 1), first(1), claims])).ledger.debts;
    expect([...weight.slice(0, 3)]).toEqual([1_000_000, 1_000_000, 10_000]);
  });

  it("is found by its documents after the rows have moved, and tells how many are gone", async () => {
    const moved = await run([without(0, 1, 5)], filesOf([...ROWS.slice(1, 5), ROWS[7], ROWS[6], ROWS[5]]));
    expect(documentsOf(moved)).toEqual(["inv-3", "inv-4", "inv-5", "inv-8", "inv-7"]);
    expect(moved.effects).toMatchObject({ applied: [true], missing: [1] });
  });

  it("takes as many identical debts as it names", async () => {
    const files = { "d.csv": "debtor,creditor,amount\nOak,Yew,3\nOak,Yew,3\nOak,Yew,3" };
    expect((await run([without(5, 6)], files)).effects).toMatchObject({ debtsLeftOut: 2, missing: [0] });
  });

  it("is withdrawn from an issued plan, saved, and named in the verdict", async () => {
    const { work, edition } = await issued(FILES, { edits: [first(2, 3)] });
    const base = issuedChoices(work.project.issued);
    const withdrawn = withdrawalsBeyond(base, { ...base, edits: withEdit(base.edits, without(5, 6)) });
    const amended = amend(edition, withdrawn, "reduce", quietly);
    expect(wholeTotalsOf(amended).cleared).toBe(3000);

    const project = withEdition(work.project, editionFrom(amended, withdrawn, "2026-07-01"));
    const { verdict } = (await open(await certified({ ...work, project }))).verified;
    const told = JSON.stringify(describeVerdict(verdict, createTranslator("en")));
    expect(told).toContain("2 debts first (100 times their priority): 3 (Ash → Tax, 10); 4 (Tax → Elm, 10).");
    expect(told).toContain("Without 2 debts: inv-6 (Oak → Yew, 3); inv-7 (Oak → Yew, 3).");
  });
});

it("tells a list by its length and its first names", () => {
  const told = (edit, language = "en") => describeWhatIf(edit, null, createTranslator(language), 3);
  expect(told(invited("Ash", "Oak"))).toBe("Only the 2 invited enterprises");
  expect(told(invited("Ash", "Oak"), "ru")).toBe("Только 2 приглашённых предприятия");
  expect(told(without(0, 1, 2, 3))).toBe("Without 4 debts: inv-1; inv-2 and 2 more");
});

it("hides every name of a list, found or not, and reveals the same list again", async () => {
  const edits = [without(0, 5, 6), invited("Birch", "Oak", "Yew")];
  const hide = (real) => new Anonymiser(real.loaded.ledger, CATALOGS.en.present.labels);
  const whole = await run(edits);
  const anonymiser = hide(whole);
  expect(anonymiser.run(whole).edits.map((edit) => anonymiser.reveal(edit))).toEqual(edits);

  const partial = await run(edits, filesOf(ROWS.slice(2)));
  const shown = hide(partial).run(partial);
  expect(JSON.stringify(shown.edits)).not.toMatch(/Ash|Birch|Oak|Yew|inv-/);
  expect([shown.edits[0].debts.length, shown.edits[1].group.members.length]).toEqual([3, 3]);
  expect(shown.effects.missing).toEqual([1, 1]);
});
