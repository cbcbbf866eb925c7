import { expect, it } from "vitest";
import { NO_PARTICULARS } from "../export/particulars";
import { solvedApi } from "./testing/solvedApi";

const CONTEXT = { language: "en", particulars: NO_PARTICULARS, fictional: false };
const OFFSETS = { kind: "csv", table: "offsets", form: "plain" };
const PAIR = {
  debts: [
    ["A", "B", 5],
    ["B", "A", 3],
  ],
  enterprises: { Idle: {} },
};

it("gives a file with its name and type", async () => {
  const file = await (await solvedApi(PAIR)).api.outputs.file(OFFSETS, CONTEXT, () => {});
  expect([file.name, file.type]).toEqual(["offsets.csv", "text/csv"]);
  expect(await file.text()).toContain("1,A,B,5,3,2\n");
});

it("gives no file once it is stopped, or once the plan has changed", async () => {
  const { api, solve } = await solvedApi(PAIR);
  expect(await api.outputs.file(OFFSETS, CONTEXT, () => api.outputs.stop())).toBeNull();
  expect(await api.outputs.file(OFFSETS, CONTEXT, () => solve({ pool: "1" }))).toBeNull();
});

it("previews no statement for an enterprise without transactions", async () => {
  const { outputs } = (await solvedApi(PAIR)).api;
  const statusOf = (enterprise) => outputs.preview({ kind: "statement", enterprise }, CONTEXT).status;
  expect([0, 2].map(statusOf)).toEqual(["shown", "nobody"]);
});

it("writes in full a statement that is too long to preview", async () => {
  const { outputs } = (
    await solvedApi({
      debts: Array.from({ length: 30_000 }, (_, i) => (i % 2 ? ["A", "B", 1] : ["B", "A", 1])),
    })
  ).api;
  const order = { kind: "statement", enterprise: 0 };
  expect(outputs.preview(order, CONTEXT)).toEqual({ status: "tooLong", fitsPdf: false });
  const html = await (await outputs.file(order, CONTEXT, () => {})).text();
  expect(html.match(/<td class="id">/g)).toHaveLength(30_000);
});
