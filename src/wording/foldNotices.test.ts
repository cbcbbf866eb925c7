import { expect, it } from "vitest";
import { foldNotices } from "./foldNotices";
import { createTranslator } from "./translator";

const lines = (notices, language = "en") =>
  foldNotices(notices, createTranslator(language)).map(({ text }) => text);
const rows = (table, reason, count) => ({ code: "rows", table, reason, count, line: 4, value: "x" });

it("puts money first, then what to check, then information", () => {
  expect(
    lines([
      rows("a.csv", "totals", 1),
      { code: "possibleDuplicates", count: 1, value: "Mill", other: "Mill Ltd" },
      rows("a.csv", "paidOrVoid", 1),
      rows("a.csv", "badNumber", 1),
    ]),
  ).toEqual(
    [/unreadable/, /paid or void/, /one enterprise/, /totals/].map((text) => expect.stringMatching(text)),
  );
});

it("names in one line the tables that share a notice, and keeps other notices apart", () => {
  const guessed = (table, encoding) => ({ code: "encodingGuessed", table, encoding });
  expect(lines([guessed("a", "koi8-r"), guessed("b", "ibm866"), guessed("c", "koi8-r")])).toEqual([
    expect.stringMatching(/^a, c: .*KOI8-R/),
    expect.stringMatching(/^b: .*CP866/),
  ]);
});

it.each(["en", "ru"])("adds up the rows and keeps each owner, in %s", (language) => {
  const owned = (table, owner) => ({ code: "ownerFromTitle", table, owner });
  expect(
    lines([owned("a", "Mill"), rows("a", "self", 2), owned("b", "Farm"), rows("b", "self", 5)], language),
  ).toEqual([
    expect.stringMatching(/: 7\. .*a \(.*4\), b \(.*4\)/),
    expect.stringContaining("a (Mill), b (Farm)"),
  ]);
});
