import { describe, expect, it } from "vitest";
import { csvChunks } from "../export/csv";
import { Outputs } from "../export/outputs";
import { NO_PARTICULARS } from "../export/particulars";
import { planTables } from "../export/resultFiles";
import { bytesOf } from "../export/testing/contents";
import { writeProject } from "../project/file/projectFile";
import { withdrawalsBeyond } from "../project/issued";
import { orRejected } from "../project/problems";
import { fixture, forged, partsOf, replaceIn, sha256 } from "../project/testing/archives";
import { undertakingsOf } from "../tables/editions";
import { createTranslator } from "../wording/translator";
import { describeProof, describeVerdict } from "./describeVerdict";
import { lastEditionOf } from "./editions";
import { openProjectFile } from "./open";
import { FARMS } from "./testing/farms";
import { amended, issued, numberOf } from "./testing/issued";
import { bytesOfBlob, certified, open, quietly, runOf, withSnapshot } from "./testing/rounds";

const first = await issued({ "debts.csv": FARMS });
const most = amended(first, "East", "most");
const reduced = amended(first, "East", "reduce");

const settled = ({ outcome }) => [...outcome.plan.settled].map((units) => units / 100);
const changesOf = ({ edition }) =>
  bytesOf(csvChunks(planTables(edition).find(({ name }) => name === "changes")))
    .toString()
    .replace(/,\d*$/gm, "")
    .split("\n")
    .slice(1, -1);

describe("an amendment", () => {
  it("clears the most, and raises whoever has any line that rose", () => {
    expect(settled(first.edition)).toEqual([50, 50, 50, 50, 100, 40, 40, 40, 0]);
    expect(settled(most.edition)).toEqual([100, 100, 100, 40, 40, 40, 0]);
    // The totals of Mill and Depot are what they were.
    expect(changesOf(most)).toEqual(["Mill,raised", "West,raised", "Depot,raised"]);
  });

  it("keeps within the issued amounts", () => {
    expect(settled(reduced.edition)).toEqual([50, 50, 50, 40, 40, 40, 0]);
    expect(changesOf(reduced)).toEqual(["Mill,reduced", "Depot,reduced"]);
  });

  it("is measured from the edition before it", () => {
    expect(changesOf(amended(most, 5, "reduce"))).toEqual(["Mine,reduced", "Rail,reduced", "Port,reduced"]);
  });

  it.each(["offset", "combined", "barter", "redistribution-any"])(
    "is made of the %s plan of version 1, and verified",
    async (name) => {
      const { work, verified } = await open(fixture(`v1/${name}.scontra`));
      const start = lastEditionOf(work, verified);
      const next = amended(start, start.edition.ledger.enterprises.key[0], "most");
      const { verdict } = (await open(await certified(next.work))).verified;
      expect(verdict.editions.map(({ amends }) => amends)).toEqual([null, 1]);
      expect(verdict.editions[0].figures).toEqual(verified.verdict.figures);
    },
  );
});

describe("a what-if", () => {
  const trying = (change) => ({ ...most.work, project: { ...most.work.project, ...change } });

  it("leaves the editions as they are, and is compared with the last, also after reopening", async () => {
    const work = await withSnapshot(
      trying({ settings: { ...most.edition.settings, pool: "500", loanCost: "0" } }),
    );
    const run = await runOf((await open(await writeProject(work))).work);
    expect(run.outcome.totals.borrowed).toBeGreaterThan(0);
    expect(run.standing).toMatchObject({ isIssued: false, goal: null });
    expect(run.standing.earlier.map(settled)).toEqual([first.edition, most.edition].map(settled));
  });

  it("stays near the last edition if it only leaves something out", async () => {
    const { edits } = amended(most, 5, "reduce").work.project;
    expect((await runOf(trying({ edits }))).standing).toMatchObject({ isIssued: false, goal: "most" });
    expect(withdrawalsBeyond(most.edition, first.edition)).toBeNull();
  });

  it("is named as one in its verdict", async () => {
    const { verdict } = (await open(await certified(trying({ edits: [] })))).verified;
    expect(describeProof(verdict, createTranslator("en"))).toContain(
      "has not been issued. The issued plan is edition 2",
    );
  });
});

describe("a file of an issued round", async () => {
  const third = amended(reduced, 5, "reduce");
  const file = await certified(third.work);

  it("is verified edition by edition, as the best within the issued amounts", async () => {
    const { verdict } = (await open(file)).verified;
    const translator = createTranslator("en");
    expect(describeProof(verdict, translator)).toContain("the best within the amounts of edition 2");
    expect(describeVerdict(verdict, translator)[0].lines.slice(0, 2)).toEqual([
      { text: "Edition 1 is proved best. Cleared: 420.00.", detail: "" },
      {
        text: "Edition 2 of 1\u00a0Jul\u00a02026 amends edition 1. It is proved the best within the amounts of that edition. Cleared: 270.00.",
        detail: "East [0274000018] is left out. Enterprises with amounts raised: 0, reduced: 2.",
      },
    ]);
  });

  it("keeps signatures, and is checked on request though it states no plan", async () => {
    const record = {
      ...third.work.record,
      signatures: { signed: [[0, 2], [], [4]], refused: [1] },
      closed: "2026-07-02",
    };
    const blob = await writeProject({ ...third.work, record });
    expect(await open(blob)).toMatchObject({ work: { record }, verified: null });
    const checked = await orRejected(() =>
      openProjectFile({ name: "a.scontra", blob }, quietly, { checkIssued: true }),
    );
    expect(checked.verified.verdict.editions).toHaveLength(3);
  });

  const swapping = (path: string, bytes: Buffer) => (parts) => {
    replaceIn(parts, "inputs.json", sha256(parts[path]), sha256(bytes));
    parts[path] = bytes;
  };
  const raisedPlan = await bytesOfBlob(most.work.project.issued.editions[1].certificate);

  it.each([
    [
      "a raised plan passes for a reduced one",
      swapping("editions/2.columns", raisedPlan),
      { code: "wrongEdition", edition: 2, detail: expect.stringContaining("above its issued amount") },
    ],
    [
      "a reduced plan passes for the best",
      (parts) => replaceIn(parts, "inputs.json", '"reduce"', '"most"'),
      { code: "wrongEdition", edition: 2 },
    ],
    [
      "the first edition is another plan",
      swapping("editions/1.columns", partsOf(file)["editions/2.columns"]),
      { code: "wrongEdition", edition: 1 },
    ],
    ["an edition is missing", (parts) => delete parts["editions/1.columns"], { code: "otherInputs" }],
    ["an edition is not listed", (parts) => (parts["editions/4.columns"] = raisedPlan), { code: "added" }],
    [
      "an amendment has no goal",
      (parts) => replaceIn(parts, "inputs.json", '"reduce"', "null"),
      { code: "invalid" },
    ],
    [
      "changes.csv hides a change",
      (parts) => replaceIn(parts, "plan/changes.csv", /Mine.*\n/, ""),
      { code: "wrongTable" },
    ],
  ])("is rejected if %s", async (_, change, problem) => {
    expect((await open(forged(file, change))).problem).toMatchObject(problem);
  });
});

describe("documents", () => {
  const textOf = (run, order) => {
    const outputs = new Outputs(run, null);
    const head = outputs.documentContext(
      { particulars: NO_PARTICULARS, fictional: false },
      createTranslator("en"),
    );
    const html = bytesOf(outputs.document(order, head).chunks).toString();
    return html.slice(html.indexOf("<main>")).replace(/(<[^>]+>|\s)+/g, " ");
  };
  const own = (round, kind: string, name: string) =>
    textOf(round.edition, { kind, enterprise: numberOf(round, name) });
  const codeOf = (round, name: string) => undertakingsOf(round.edition).codeOf(numberOf(round, name));

  it("give a statement a code of its own figures alone", () => {
    // Codes are on signed paper, so this one must stay as it is.
    expect(codeOf(first, "Mine")).toBe("6345-0650-1443");
    expect(codeOf(most, "Mine")).toBe(codeOf(first, "Mine"));
    expect(codeOf(most, "Mill")).not.toBe(codeOf(first, "Mill"));
    expect(own(first, "statement", "Mill")).toContain(
      `Edition 1 Code of these figures ${codeOf(first, "Mill")}`,
    );
    expect(own(first, "statement", "Mill")).toContain("up to the amounts listed");
  });

  it("have no code and no consent until the plan is issued", () => {
    const text = textOf({ ...first.edition, standing: undefined }, { kind: "statement", enterprise: 0 });
    expect(text).toContain("Total set off");
    expect(text).not.toMatch(/Edition|up to the amounts/);
  });

  it("give the raised a new statement, with the old figures and the new", () => {
    const text = own(most, "amendment", "Mill");
    expect(text).toContain("Statement of set-off");
    expect(text).toContain(
      "Own debt cleared East a 50.00 0.00 −50.00 Own debt cleared West b 50.00 100.00 +50.00",
    );
  });

  it("give the reduced a notice, which only the organiser signs", () => {
    const text = own(reduced, "amendment", "Depot");
    expect(text).toContain(`yours in edition 1 (code ${codeOf(first, "Depot")})`);
    expect(text).toContain(
      "Own debt cleared Mill e 100.00 50.00 −50.00 Claim given up East c 50.00 0.00 −50.00",
    );
    expect(text).toContain("Total set off: 50.00");
    expect(text).not.toContain("Chief accountant");
    expect(own(amended(first, 5, "most"), "amendment", "Rail")).toContain(
      "none of your amounts in edition 1",
    );
  });

  it("go to those who changed or withdrew, and to nobody else", () => {
    expect(textOf(reduced.edition, { kind: "amendments" }).match(/Enterprise \w+/g)).toEqual([
      "Enterprise Depot",
      "Enterprise East",
      "Enterprise Mill",
    ]);
  });

  it.each([
    [first, "the same share for every debtor"],
    [most, "differs least from the previous edition"],
    [reduced, "no amount is above that of the previous edition"],
  ])("name the rule in the agreement (%#)", ({ edition }, sentence) => {
    expect(textOf(edition, { kind: "agreement" })).toContain(sentence);
  });
});
