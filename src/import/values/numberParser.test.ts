import { expect, it } from "vitest";
import { NumberParser } from "./numberParser";

const figureOf = (text: string, mark: "." | ",") => new NumberParser().read(text, mark);

it.each([
  ["1250.5", ".", 125050, "."],
  [".55", ".", 55, "."],
  ["1,250.50", ".", 125050, "."],
  ["1.250,50", ",", 125050, ","],
  ["1 250,5", ",", 125050, ","],
  ["1\u00a0250", ",", 125000, null],
  ["1\u2009250\u2009000,25", ",", 125000025, ","],
  ["1'250.05", ".", 125005, "."],
  ["1’250’000", ".", 125000000, null],
  ["12,34,567.89", ".", 123456789, "."],
  ["1.250.000", ",", 125000000, ","],
  ["1,250", ".", 125000, "either"],
  ["1,250", ",", 125, "either"],
  ["999.251", ".", 99925, "either"],
  ["1,250.125", ".", 125013, "."],
  ["1.2349", ".", 123, "."],
  ["0.123456789", ".", 12, "."],
  ["0,250", ",", 25, ","],
  ["1234,560", ",", 123456, ","],
  ["1,2E+3", ",", 120000, ","],
  ["1.250e2", ".", 12500, "."],
  ["25e-2", ".", 25, null],
  ["0.005", ".", 1, "."],
  ["0.0049999999999", ".", 0, "."],
  ["+7", ".", 700, null],
  ["１２", ".", 1200, null],
  ["'12", ".", 1200, null],
  ["100,-", ",", 10000, null],
] as const)("reads %s under the mark %s", (text, mark, cents, evidence) => {
  const figure = figureOf(text, mark);
  expect(figure).toMatchObject({ state: "number", evidence, negative: false });
  expect(figure.units(2)).toBe(cents);
});

it.each(["-5", "−5", "–5", "5-", "(5)", "( 5 )", "-$5", "$-5", "($5)", "$(5)", "(5) USD", "- 5 ₽"])(
  "reads %s as negative",
  (text) => {
    expect(figureOf(text, ".")).toMatchObject({ state: "number", negative: true, whole: 5 });
  },
);

it.each([
  ["$100", "USD"],
  ["100 руб.", "RUB"],
  ["100р.", "RUB"],
  ["EUR 100", "EUR"],
  ["100eur", "EUR"],
  ["C$100", "CAD"],
  ["Rs.100", "INR"],
])("finds the currency of %s", (text, currency) => {
  expect(figureOf(text, ".")).toMatchObject({ state: "number", whole: 100, fraction: 0, currency });
});

it.each([
  "tbd",
  "12 34",
  "1,23",
  "1,2345,678",
  "1234 567",
  "0 123",
  "01.03.2024",
  "2024-03-01",
  "1.2.3",
  "1,250.5,0",
  "1 250.000.5",
  "5k",
  "5 тыс.",
  "10%",
  "--5",
  "(-5)",
  "(5",
  "$5€",
  "5 CR",
  "NaN",
  "0x10",
  "1/2",
  "10-20",
  ",,5",
  "1e",
  ".",
])("does not read %s", (text) => expect(figureOf(text, ".").state).toBe("unreadable"));
