import { expect, it } from "vitest";
import { objection, read } from "./testing/read";

it("reads supplies, bounds and costs of either sign", async () => {
  expect(
    await read("c a comment\r\n\r\np min 3 2\nn 1 4\nn 3 -4\na 1 2 0 5 -2\n a\t2 3 1 9 7"),
  ).toMatchObject({
    input: {
      network: {
        nodeCount: 3,
        supply: Float64Array.of(4, 0, -4),
        tail: Int32Array.of(0, 1),
        head: Int32Array.of(1, 2),
        lower: Float64Array.of(0, 1),
        upper: Float64Array.of(5, 9),
        cost: Float64Array.of(-2, 7),
      },
    },
  });
});

it("allocates only the nodes that the file uses", async () => {
  expect(await read("p min 19000000 1\na 1 2 0 1 1")).toMatchObject({ input: { network: { nodeCount: 2 } } });
});

it.each([
  ["p min 2000000000 2000000000", { code: "networkTooLarge", line: 1 }],
  ["p min 19000000 1\na 1 19000000 0 1 1", { code: "networkTooLarge", line: 2 }],
  ["p min 2 19000000\na 1 2 0 1 1", { code: "arcCount", found: 1 }],
  ["p max 2 1\na 1 2 1", { code: "badNetworkLine", line: 1 }],
  ["p min 2 1\na 1 2 0 1.5 1", { code: "badNetworkLine", value: "a 1 2 0 1.5 1" }],
  ["p min 2 1\na 1 2 0 9007199254740992 1", { code: "badNetworkLine" }],
  ["p min 2 1\na 1 2 0 1 1 7", { code: "badNetworkLine", line: 2 }],
  ["p min 2 0\np min 2 0", { code: "badNetworkLine", line: 2 }],
  ["p min 2 1\na 1 3 0 1 1", { code: "unknownNode" }],
  ["p min 2 0\nn 1 1\nn 1 2", { code: "repeatedNode" }],
  ["p min 2 1\na 1 2 5 1 1", { code: "crossedBounds" }],
])("refuses %j", async (text, problem) => {
  expect(await objection(text)).toMatchObject(problem);
});

it("asks about a network beside other files", async () => {
  expect(await objection({ a: "debtor,creditor,amount\nA,B,1", b: "p min 1 0" })).toMatchObject({
    code: "badFile",
    problem: { code: "networkNotAlone", table: "b" },
  });
});

it("takes any line that begins with c for a comment", async () => {
  expect((await read("c-------\np min 2 1\na 1 2 0 5 2\n")).input.network.arcCount).toBe(1);
});
