import { expect, it } from "vitest";
import { NO_ANSWERS } from "../import/answers";
import { NO_SNAPSHOT } from "../project/snapshot/snapshot";
import { solvedApi } from "./testing/solvedApi";

const chain = {
  debts: [
    ["A", "B", 10],
    ["B", "C", 10],
    ["D", "E", 1],
  ],
};

it("measures change from the plan that was shown, not from one that was overtaken", async () => {
  const { solve, rows } = await solvedApi(chain);
  await solve({ pool: "3" }, [], 1);
  const summary = await solve({ pool: "5" }, [], 1);
  expect(summary.previous.cleared).toBe(0);
  expect(rows("changes")).toEqual([
    "A|Clears more|0|5|5|0|5",
    "B|Clears more|0|5|5|5|0",
    "C|Same total|0|0|0|5|0",
  ]);
});

it("names the right debt after earlier ones are left out", async () => {
  const { api, solve, rows } = await solvedApi(chain);
  const edits = [];
  for (let round = 0; round < 2; round++) {
    edits.push({ kind: "leave-out-debt", debt: api.whatIf.debt(0).ref });
    await solve({}, edits);
  }
  expect(rows("offsets")).toEqual(["3|D|E|1|0|1|0"]);
});

it("keeps the loaded data when other files fail to read, or are only previewed", async () => {
  const { api, page } = await solvedApi(chain);
  const sources = (amount) => ({
    files: [{ name: "debts.csv", blob: new Blob([`debtor,creditor,amount\nA,B,${amount}\n`]) }],
    answers: NO_ANSWERS,
  });
  expect((await api.round.read(sources("ten"), NO_SNAPSHOT, true, () => {})).status).not.toBe("read");
  expect((await api.round.read(sources("10"), NO_SNAPSHOT, false, () => {})).status).toBe("read");
  expect(page("offsets").rowCount).toBe(3);
});
