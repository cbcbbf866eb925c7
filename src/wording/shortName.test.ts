import { expect, it } from "vitest";
import { shortName } from "./shortName";

it.each([
  ["ООО «Заря»", "ООО «Заря»"],
  ["Акционерное общество «Заря»", "АО «Заря»"],
  ['Акционерное общество "Северная заря"', 'АО "Северна…'],
  ["Бюджетное учреждение Тулы «Свет»", "…Тулы «Свет»"],
  ["Larchford Mining Company", "Larchford M…"],
])("shortens %s to %s", (name, short) => {
  expect(shortName(name, 12)).toBe(short);
});
