import { expect, it } from "vitest";
import { SETTING_NAMES, SETTINGS } from "../models/settings";
import { describeChoice } from "../wording/describeSolving";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { describeVerdict } from "./describeVerdict";
import { certified, open, workOf } from "./testing/rounds";

const party = (name: string) => ({ key: name, name, taxId: "" });
const SMALL = "debtor,creditor,amount\nA,B,100\nB,A,60\nB,C,ten\nC,A,-5\n";
const work = workOf(
  { "small.csv": SMALL, "large.csv": "debtor,creditor,amount\nC,D,18000\n", "copy.csv": SMALL },
  {
    settings: { model: "lending", pool: "1.5%", alpha: "2" },
    answers: {
      everyTable: { skipBadRows: true, negative: "skip" },
      tables: {
        "large.csv": { leaveOut: true },
        "small.csv": { columns: { debtor: "creditor", creditor: 1, id: null } },
      },
      merges: [
        [
          { name: "A", taxId: "" },
          { name: "A Ltd", taxId: "77" },
        ],
      ],
    },
    edits: [
      { kind: "credit-limit", enterprise: party("A"), value: "7" },
      { kind: "leave-out-enterprise", enterprise: party("Z") },
    ],
  },
);
const { verdict } = (await open(await certified(work))).verified;

const linesIn = (language) =>
  describeVerdict(verdict, createTranslator(language)).flatMap(({ title, lines }) => [
    title,
    ...lines.map(({ text, detail, warning }) =>
      [warning ? "!" : "-", text, detail].filter(Boolean).join(" "),
    ),
  ]);

it("shows all that stands between the files and the plan", () => {
  expect(linesIn("en")).toEqual([
    "What was read",
    "! small.csv (Debts): rows read 2, set aside 2, rejected 1. Total 160.00. creditor from “debtor”; debtor from “creditor”; amount from “amount”",
    "! large.csv was left out. None of its rows is in the plan.",
    "! copy.csv was not read: it is a copy of another file.",
    "Answers about the files",
    "- All files: negative amounts are skipped",
    "- All files: rows that cannot be read are skipped",
    "- large.csv: left out",
    "- small.csv: debtor from “creditor”",
    "- small.csv: creditor from column 1",
    "- small.csv: no column for id",
    "- A Ltd [77] is counted as A.",
    "Settings",
    "- Way of clearing: Set-off with credit",
    "- Credit pool: 1.5%",
    "- Cost of a loan: 1",
    "- Barter priority: 2 (this model does not use it)",
    "- Among equally good plans: Even shares up to 200,000 debts",
    "The plan includes 2 what-if edits to these files",
    "! A has a credit limit of 7.",
    "- Z is left out. This changes nothing, since it is not in the files.",
  ]);
});

it.each(LANGUAGES)("has words for every line and every choice in %s", (language) => {
  const t = createTranslator(language).getFixedT(null, "page");
  const choices = SETTING_NAMES.flatMap((name) =>
    (SETTINGS[name].choices ?? []).flatMap((choice) => Object.values(describeChoice(name, choice, t))),
  );
  expect([...linesIn(language), ...choices].join("\n")).not.toMatch(/{{|\b(answer|settings|table|edit)\.\w/);
});
