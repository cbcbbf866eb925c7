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

it("compares a plan with no other after a mere change of settings", async () => {
  const { solve } = await solvedApi(chain);
  expect((await solve({ pool: "5" })).baseline).toBeNull();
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
  expect((await api.round.read(sources("ten"), NO_SNAPSHOT, "load", () => {})).status).not.toBe("read");
  expect((await api.round.read(sources("10"), NO_SNAPSHOT, "preview", () => {})).status).toBe("read");
  expect(page("offsets").rowCount).toBe(3);
});
