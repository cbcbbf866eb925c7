import { describe, expect, it } from "vitest";
import { CSV_FORMS, csvChunks } from "./csv";
import { bytesOf } from "./testing/contents";

function csv(form, text: string, number: string) {
  const columns = [
    { id: "a", type: "text", values: [text] },
    {
      id: "b",
      type: "amount",
      decimals: number.split(".")[1]?.length ?? 0,
      at: () => BigInt(number.replace(".", "")),
    },
  ];
  return bytesOf(csvChunks({ rowCount: 1, columns }, CSV_FORMS[form])).toString();
}

it.each([
  ["plain", 'a,b\n"x;y",-1234.50\n'],
  ["en", '\uFEFFa,b\r\n"x;y",-1234.50\r\n'],
  ["ru", '\uFEFFa;b\r\n"x;y";-1234,50\r\n'],
])("writes the %s form", (form, expected) => {
  expect(csv(form, "x;y", "-1234.50")).toBe(expected);
});

describe.each(["plain", "en", "ru"])("the %s form", (form) => {
  it.each(["=1+1", "@SUM(A1)", "+7", "-x", "'=1"])("guards %s", (text) => {
    expect(csv(form, text, "1")).toContain(`\n'${text}`);
  });
});

it.each(["0274000001", "770708389312", "1/2", "12.05", "1E5"])(
  "keeps Excel from altering the text %s",
  (text) => {
    expect(csv("en", text, "1")).toContain(`\n"=""${text}""",1`);
    expect(csv("plain", text, "1")).toContain(`\n${text},1`);
  },
);

it("leaves as numbers the figures that Excel can hold, and no others", () => {
  expect(csv("ru", "7", "9007199254740.99")).toContain("\n7;9007199254740,99\r");
  expect(csv("ru", "7", "90071992547400.00")).toContain("\n7;90071992547400,00\r");
  expect(csv("ru", "7", "90071992547409.91")).toContain('\n7;"=""90071992547409,91"""\r');
});

it("guards a name in every row that repeats it, and leaves a blank one empty", () => {
  const column = { id: "a", type: "label", labels: ["=x", "y,z"], at: (row) => [0, 1, -1, 0, 1][row] };
  expect(bytesOf(csvChunks({ rowCount: 5, columns: [column] })).toString()).toBe(
    `a\n'=x\n"y,z"\n\n'=x\n"y,z"\n`,
  );
});
