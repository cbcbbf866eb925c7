import { expect, it } from "vitest";
import { exclusionIn } from "./invoiceCells";

it.each(["", "no", "0", "0.00", "0,00", "N/A", "н/д", "—"])(
  "takes %j for no reason to exclude a debt",
  (text) => {
    expect(exclusionIn(text)).toBe("");
  },
);

it.each(["yes", "0.01", "10", "in court"])("takes %j for a reason", (text) => {
  expect(exclusionIn(text)).toBe(text);
});
