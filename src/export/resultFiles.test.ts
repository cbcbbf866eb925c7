import { expect, it } from "vitest";
import { isResultFile } from "../import/ownFiles";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { offeredTables, RESULT_FILES } from "./resultFiles";
import { finish } from "./testing/finished";

const ledger = ledgerOf({ debts: [["A", "B", 5]], supply: [["A", "coal", 5]], demand: [["B", "coal", 5]] });

it("names every file that a run between enterprises can write, and no other", () => {
  const names = ["combined", "redistribution"].flatMap((model) => {
    const { outputs, file } = finish({ ledger }, { settings: { model } });
    const tables = [...outputs.tables.map(({ name }) => name), "cycles", "remaining-debts"];
    return [
      ...tables.map((table) => ({ kind: "csv", table, form: "plain" })),
      ...["workbook", "statements", "agreement", "report", "packets", "reconciliations", "amendments"].map(
        (kind) => ({
          kind,
        }),
      ),
      { kind: "suggestions", suggestions: [], form: "plain" },
      { kind: "invitations", list: { members: [], setOff: [] }, form: "plain" },
      { kind: "critical", refusals: [], form: "plain" },
      { kind: "groups", form: "plain" },
      ...["statements", "agreement", "amendments", "report"].map((kind) => ({ kind: "pdf", of: { kind } })),
    ].map((order) => file(order).name);
  });
  expect(
    new Set([...names, "flows.csv", "balancing.csv", "excluded.csv", "matches.csv", "changes.csv"]),
  ).toEqual(new Set(RESULT_FILES));
});

it("has the names by which the reader knows results that would read back as debts", () => {
  expect(RESULT_FILES.filter(isResultFile)).toEqual([
    "offsets.csv",
    "new-debts.csv",
    "remaining-debts.csv",
    "results.xlsx",
  ]);
});

it.each([
  ["offset", "offsets positions"],
  ["lending", "offsets loans positions"],
  ["barter", "offsets deliveries positions"],
  ["debt-barter", "offsets deliveries positions"],
  ["combined", "offsets loans deliveries positions"],
  ["redistribution", "new-debts positions"],
])("always writes for %s the tables %s", (model, names) => {
  const { outputs } = finish({ ledger }, { settings: { model } });
  expect(outputs.tables.map(({ name }) => name).join(" ")).toBe(names);
});

it("offers on the page only the tables that are useful for the model", () => {
  const offered = (model) =>
    offeredTables({ outcome: { model, totals: {} }, ledger, exclusions: { debt: [] } });
  expect(offered("barter")).toEqual(["deliveries", "cycles", "remaining-debts"]);
});
