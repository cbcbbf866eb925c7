import { expect, it } from "vitest";
import { createTranslator } from "../../wording/translator";
import { documentContext } from "../documentContext";
import { NO_PARTICULARS } from "../particulars";
import { spellAmount } from "./amountInWords";

/** `amount` is as a file would have it, with all its decimals. */
function spelt(language, amount: string, currency: string, scale = null) {
  const heading = { particulars: { ...NO_PARTICULARS, currency }, fictional: false };
  const decimals = amount.split(".")[1]?.length ?? 0;
  return spellAmount(
    BigInt(amount.replace(".", "")),
    { decimals, scale },
    documentContext(null, heading, createTranslator(language)),
  );
}

it.each([
  ["0.01", "RUB", null, "Ноль рублей 01 копейка"],
  ["1", "RUB", null, "Один рубль 00 копеек"],
  ["22.5", "RUB", null, "Двадцать два рубля 50 копеек"],
  ["111.11", "RUB", null, "Сто одиннадцать рублей 11 копеек"],
  ["2001.22", "RUB", null, "Две тысячи один рубль 22 копейки"],
  ["21000000", "RUB", null, "Двадцать один миллион рублей 00 копеек"],
  ["1.234", "RUB", "thousands", "Одна тысяча двести тридцать четыре рубля 00 копеек"],
  ["0.00005", "RUB", "thousands", "Ноль рублей 05 копеек"],
  ["305", "USD", "cents", "Три доллара США 05 центов"],
  ["5.125", "RUB", null, "Пять и 125/1000 RUB"],
  ["40.10", "KZT", null, "Сорок и 10/100 KZT"],
  ["7.00", "", null, "Семь"],
  [
    "90071992547409.91",
    "RUB",
    null,
    "Девяносто триллионов семьдесят один миллиард девятьсот девяносто два миллиона пятьсот сорок семь тысяч четыреста девять рублей 91 копейка",
  ],
  [
    "9007000000000001",
    "EUR",
    "billions",
    "Девять септиллионов семь секстиллионов один миллиард евро 00 центов",
  ],
])("spells %s %s in %s in Russian", (amount, currency, scale, words) => {
  expect(spelt("ru", amount, currency, scale)).toBe(words);
});

it.each([
  ["1.01", "RUB", null, "One rouble 01 kopeck"],
  ["101.21", "EUR", null, "One hundred and one euros 21 cents"],
  ["2.5", "USD", "millions", "Two million five hundred thousand US dollars 00 cents"],
  ["12.50", "GBP", null, "Twelve and 50/100 GBP"],
  ["9007000000000001", "", "billions", "Nine septillion seven sextillion and one billion"],
])("spells %s %s in %s in English", (amount, currency, scale, words) => {
  expect(spelt("en", amount, currency, scale)).toBe(words);
});
