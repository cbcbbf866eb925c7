import { expect, it } from "vitest";
import { NO_DAY, UNCLEAR_DAY } from "../../ledger/dates";
import { plainDate, readDate, splitDate } from "./dates";

const JULY_5 = 2026_07_05;

it.each([
  "2026-07-05",
  "2026/7/5",
  "2026.07.05",
  "20260705",
  "2026-07-05 23:59:59",
  "2026-07-05T00:30:00+12:00",
  "2026-07-05T23:30:00.000Z",
  "05.07.2026",
  "5.7.26",
  "05.07.2026 0:00:00",
  "05.07.2026г.",
  "до 05.07.2026",
  "5 июля 2026 г.",
  "«05» июля 2026 года",
  "5 июл. 2026",
  "05.июл.26",
  "5 July 2026",
  "05-Jul-26",
  "5th of July, 2026",
  "Jul 5, 2026",
  "July 5th 2026 1:30 PM",
  "Sun, 05 Jul 2026 10:00:00 GMT",
  "46208",
  "46208.75",
  "46 208,00",
])("%s is the fifth of July under either order", (text) => {
  expect(readDate(text)).toEqual({ dmy: JULY_5, mdy: JULY_5 });
});

it.each([
  ["05/07/2026", JULY_5, 2026_05_07],
  ["5-7-26 14:00", JULY_5, 2026_05_07],
  ["13/07/2026", 2026_07_13, UNCLEAR_DAY],
  ["7/13/99", UNCLEAR_DAY, 1999_07_13],
])("%s depends on the order", (text, dmy, mdy) => {
  expect(readDate(text)).toEqual({ dmy, mdy });
});

it.each([
  "2026-02-30",
  "29.02.2026",
  "31 июня 2026",
  "07.13.2026",
  "5 Julep 2026",
  "30",
  "soon",
  "05.07",
  "05.07.206",
])("%s is no date", (text) => {
  expect(readDate(text)).toEqual({ dmy: UNCLEAR_DAY, mdy: UNCLEAR_DAY });
});

it.each(["", "—", "  .  .    ", "01.01.0001 0:00:00", "n/a"])("%j is a blank", (text) => {
  expect(readDate(text).dmy).toBe(NO_DAY);
});

it.each([
  "00.01.1900",
  "1/0/1900",
  "0-Jan-00",
  "30.12.1899 0:00",
  "12/30/1899",
  "1899-12-31",
  "01.01.1904",
  "1904-01-01",
])("%s is how a spreadsheet shows a date of 0, and so a blank", (text) => {
  expect([plainDate(text), readDate(text)]).toEqual([null, { dmy: NO_DAY, mdy: NO_DAY }]);
});

it("reads the usual forms the quick way, and leaves the rest", () => {
  expect(["05.07.2026", "2026-07-05", "31.06.2026", "05.07.2O26", "05/07/2026"].map(plainDate)).toEqual([
    JULY_5,
    JULY_5,
    null,
    null,
    null,
  ]);
});

it("knows a leap day", () => {
  expect(["29.02.2028", "29.02.2000", "29.02.2100"].map((text) => readDate(text).dmy)).toEqual([
    2028_02_29,
    2000_02_29,
    UNCLEAR_DAY,
  ]);
});

it.each([
  ["Реализация 0000-12 от 05.07.2026 12:00:00", "Реализация 0000-12", JULY_5],
  ["05.07.2026", "", JULY_5],
  ["46208", "46208", NO_DAY],
  ["Invoice 1 of 3", "Invoice 1 of 3", NO_DAY],
])("%s is a document and a date", (label, document, date) => {
  expect(splitDate(label)).toEqual({ document, date });
});
