import fc from "fast-check";
import { expect, it } from "vitest";
import { randomBooks, randomLayout, report } from "./testing/randomReports";
import { outcomeOf, read } from "./testing/read";

const RUNS = 500;

it("reads random books back from any report, or says that it cannot", async () => {
  let unsure = 0;
  for (const [books, layout] of fc.sample(fc.tuple(randomBooks, randomLayout), { seed: 1, numRuns: RUNS })) {
    const { bytes, text, expected } = report(books, layout);
    const outcome = outcomeOf(await read(bytes, { owner: "O" }));
    if (outcome.some((each) => /^(\?|asks)/.test(each))) unsure++;
    else expect(outcome.toSorted(), text).toEqual(expected.toSorted());
  }
  expect(unsure / RUNS).toBeLessThan(0.15);
});
