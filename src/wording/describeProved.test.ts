import { expect, it } from "vitest";
import { NO_TOTALS } from "../models/outcome";
import { describeProved } from "./describeProved";
import { createTranslator } from "./translator";

const proved = (objective: string, bound: string, rule: "any" | "reduce" = "any") =>
  describeProved({ ...NO_TOTALS, objective, lots: { balancing: 1, bound } }, rule, createTranslator("en"));

it.each([
  ["949.99", "1000", "Audited: at least 94% of the best possible"],
  ["99999999999999999999", "100000000000000000000", "Audited: at least 99% of the best possible"],
  ["0", "1000", "Audited, but not proved the best"],
  ["-5", "0", "Audited, but not proved the best"],
  ["0", "0", "Verified optimal"],
])("an objective of %s under a bound of %s", (objective, bound, title) => {
  expect(proved(objective, bound).title).toBe(title);
});

it("does not call a plan in lots the best within the issued amounts", () => {
  expect(proved("9", "10", "reduce").text).toContain("without the limits of the previous edition");
  expect(proved("9", "9", "reduce").title).toBe("Verified optimal");
});
