import { expect, it } from "vitest";
import { groupingOf } from "../analysis/groups/grouping";
import { withFiles } from "../project/sources";
import { decodeLedger, encodeLedger } from "../project/snapshot/storedLedger";
import { CATALOGS } from "../wording/catalogs";
import { Anonymiser } from "./anonymise";
import { findDiscrepancy } from "./discrepancy";
import { nextRound } from "./next";
import { issued } from "./testing/issued";
import { runOf } from "./testing/rounds";

const { work, edition } = await issued({
  "debts.csv": "debtor,creditor,amount\nA,B,9\nB,A,2\nB,C,30",
  "list.csv": "enterprise,Город,Отрасль\nA,Тверь,Уголь\nB,Тула,\nC,Тверь,Сталь",
});
const { ledger, report } = edition.loaded;
const inputOf = (ledger) => ({ input: { kind: "ledger", ledger }, report });

it("carries attributes into the next round, where a new row replaces them, even with a blank", async () => {
  const next = await nextRound(work, edition, { date: "" }, CATALOGS.en);
  const carried = (await runOf(next)).loaded.ledger;
  expect([carried.enterprises.attributes, carried.locations]).toEqual([
    ledger.enterprises.attributes,
    ledger.locations,
  ]);

  const added = [{ name: "new.csv", blob: new Blob(["enterprise,отрасль\nA,\nB,Хлеб"]) }];
  const project = { ...next.project, sources: withFiles(next.project.sources, added) };
  const { attributes } = (await runOf({ ...next, project })).loaded.ledger.enterprises;
  expect(attributes.map(({ values }) => values.join())).toEqual([",Хлеб,Сталь", "Тверь,Тула,Тверь"]);
});

it("saves attributes, and finds a changed one, but not those that an older release passed over", async () => {
  const { files } = work.project.sources;
  const saved = await decodeLedger(encodeLedger(inputOf(ledger), files), files);
  expect(saved.input.ledger.enterprises.attributes).toEqual(ledger.enterprises.attributes);
  const having = (attributes) => inputOf({ ...ledger, enterprises: { ...ledger.enterprises, attributes } });
  expect(findDiscrepancy(saved, inputOf(ledger))).toBeNull();
  expect(findDiscrepancy(having([]), inputOf(ledger))).toBeNull();
  expect(findDiscrepancy(having(ledger.enterprises.attributes.slice(1)), inputOf(ledger))).not.toBeNull();
});

it("hides their values with the names, and keeps the groups", () => {
  const hidden = new Anonymiser(ledger, CATALOGS.en.present.labels).run(edition);
  expect(JSON.stringify(hidden.ledger.enterprises)).not.toMatch(/Тверь|Тула|Уголь|Сталь/);
  const [real, labelled] = [ledger, hidden.loaded.ledger].map((each) => groupingOf(each, "Отрасль"));
  expect([labelled.names, labelled.groupOf]).toEqual([["Group 1", "Group 2", ""], real.groupOf]);
});
