import { expect, it } from "vitest";
import { areAlike } from "./names";

it.each([
  ["ООО «Заря»", "Заря"],
  ["Торговый дом Заря", "ТД Заря"],
  ["Агрохолдинг Юг", "Агрохолд. Юг"],
  ["Brook Farm Ltd", "Farm, Brook"],
  ["Alder Mill", "Alder Mill, north branch"],
  ["Cinder Works", "Cindre Works"],
  ["Nordwest", "Nord West"],
  ["Café Noir", "Cafe Noir"],
  ["Сокол", "Coкoл"],
])("takes %j and %j for spellings of one name", (one, other) => {
  expect([areAlike(one, other), areAlike(other, one)]).toEqual([true, true]);
});

it.each([
  ["Alder Mill", "Brook Mill"],
  ["Mine 1", "Mine 12"],
  ["ООО «Заря»", "ООО «Зима»"],
  ["Port", "Post"],
  ["Nordic Holding", "Nordic Retail"],
])("tells %j from %j", (one, other) => {
  expect([areAlike(one, other), areAlike(other, one)]).toEqual([false, false]);
});
