import { expect, it } from "vitest";
import { counterparts, taxIdKey } from "./identity";

it.each([
  ["7701000019", "7701000019/770101001"],
  ["7701000019", "7701000019 / 5001AB002"],
  ["7701000019", "7701000019770101001"],
  ["7701000019", "ИНН/КПП 7701000019/770101001"],
  ["7701000019", "ИНН 7701000019, КПП 770101001"],
  ["7701000019", "RU 7701-000019"],
  ["770100001912", "770100001912/770101001"],
  ["123456789", "de 123.456.789"],
  ["B12345678", "ES B-12345678"],
  ["123456789B01", "NL123456789B01"],
  ["123456789", "CHE-123.456.789 MWST"],
])("takes the tax id %s out of %s", (key, written) => {
  expect([taxIdKey(written), taxIdKey(key)]).toEqual([key, key]);
});

it.each([
  ["1.12", "11.2"],
  ["0274000018", "274000018"],
  ["A12345678", "B12345678"],
  ["123456789B01", "123456789B02"],
  ["AB0001", "CD0001"],
])("keeps the ids %s and %s apart", (one, other) => {
  expect(taxIdKey(one)).not.toBe(taxIdKey(other));
});

it("finds an enterprise in another round by its id in any form, or by its name unless the ids differ", () => {
  const from = { key: ["Mill", "Farm", "Port"], taxId: ["7701000019/770101001", "", "7702000026"] };
  const to = { key: ["Port", "FARM", "Flour Works"], taxId: ["7703000033", "0274000018", "7701000019"] };
  expect([...counterparts(from, to)]).toEqual([2, 1, -1]);
});
