import { expect, it } from "vitest";
import { shortName } from "./shortName";

it.each([
  ["ООО «Заря»", "ООО «Заря»"],
  ["Акционерное общество «Заря»", "…«Заря»"],
  ['Акционерное общество "Северная заря"', '…"Северная…'],
  ["Муниципальное унитарное предприятие Тулы «Свет»", "…Тулы «Свет»"],
  ["Larchford Mining Company", "Larchford M…"],
])("shortens %s to %s", (name, short) => {
  expect(shortName(name, 12)).toBe(short);
});
