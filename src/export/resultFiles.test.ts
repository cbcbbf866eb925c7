import { expect, it } from "vitest";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { RESULT_FILES } from "./resultFiles";
import { finish } from "./testing/finished";

it("names every file that a round between enterprises can leave in, and no other", () => {
  const ledger = ledgerOf({ debts: [["A", "B", 5]], supply: [["A", "coal", 5]], demand: [["B", "coal", 5]] });
  const names = ["combined", "redistribution"].flatMap((model) => {
    const { outputs, file } = finish({ ledger }, { settings: { model } });
    const tables = [...outputs.tables.map(({ name }) => name), "cycles", "remaining-debts"];
    return [
      ...tables.map((table) => ({ kind: "csv", table, form: "plain" })),
      ...["workbook", "statements", "agreement", "report"].map((kind) => ({ kind })),
    ].map((order) => file(order).name);
  });
  expect(new Set([...names, "flows.csv"])).toEqual(new Set(RESULT_FILES));
});
