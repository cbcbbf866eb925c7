import { expect, it } from "vitest";
import { createTranslator } from "../wording/translator";
import { readableSummary } from "./summary";

it.each([
  ["90071992547409.90", "99.99"],
  ["90071992547409.91", "100.00"],
])("shows %s of the largest total as %s%%", (cleared, percent) => {
  const total = "90071992547409.91";
  const summary = {
    model: "offset",
    status: "optimal",
    enterprises: 2,
    debts: 3,
    total,
    cleared,
    doubts: [],
  };
  expect(/Cleared, % +(\S+)/.exec(readableSummary(summary, createTranslator("en")))?.[1]).toBe(percent);
});

it("names the model and the rouble in Russian", () => {
  const summary = {
    model: "lending",
    status: "optimal",
    enterprises: 2,
    debts: 3,
    currency: "RUB",
    doubts: [],
  };
  expect(readableSummary(summary, createTranslator("ru"))).toMatch(/^Зачёт с кредитом: .*Валюта +руб\./s);
});
