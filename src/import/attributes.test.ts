import { expect, it } from "vitest";
import { accepted, objection } from "./testing/read";

const DEBTS = "debtor,creditor,amount\nA,B,5\nB,C,3";
const withList = (...lists: string[]) => ({
  "debts.csv": DEBTS,
  ...Object.fromEntries(lists.map((text, i) => [`list${i}.csv`, text.replaceAll("|", "\n")])),
});

async function attributesIn(...lists: string[]) {
  const { ledger } = await accepted(withList(...lists));
  return ledger.enterprises.attributes.map(({ header, values }) => `${header}: ${values.join()}`);
}

it.each([
  ["enterprise,district,headcount|A,North,1200|C,South,4", ["district: North,,South", "headcount: 1200,,4"]],
  ["№ п/п;Контрагент;Отрасль|1;A;ЖКХ|2;B;Бюджет", ["Отрасль: ЖКХ,Бюджет,"]],
  [
    "Наименование;Кратко;ОГРН;Район|A;ООО A;1027700132195;Юг",
    ["Кратко: ООО A,,", "ОГРН: 1027700132195,,", "Район: Юг,,"],
  ],
  ["name,Colour|A,red|B,red", ["Colour: red,red,"]],
  ["enterprise,city,credit limit,Form|A,Tver,5,ООО|B,Tula,,АО", ["city: Tver,Tula,", "Form: ООО,АО,"]],
  ["company,Parent company,Empty|A,B,|C,B,", ["Parent company: B,,B"]],
  ["enterprise,district|A,North|A,South|B,|B,East", ["district: North,East,"]],
])("%s gives the attributes %j", async (list, attributes) => {
  expect(await attributesIn(list)).toEqual(attributes);
});

it("joins the columns of several tables by their headers", async () => {
  expect(
    await attributesIn("enterprise,District|A,North", "enterprise,district,sector|B,South,Coal"),
  ).toEqual(["District: North,South,", "sector: ,Coal,"]);
});

it.each([
  "company,Whom,How much|A,B,five|B,A,two",
  "Организация;Район;Перед кем|Мост;Север;ООО Заря|Лес;Юг;АО Вяз",
  "company,district,Figure|A,North,1200.50|B,South,4.00",
  "name,Figure|A,12|B,4",
  "Организация;ООО Заря|Кто;Сколько|A;много",
])("asks about %s, which may hold debts", async (list) => {
  expect((await objection(withList(list))).code).toMatch(/columns|noHeader/);
});

it("takes the later of two tables, and says so", async () => {
  const lists = ["enterprise,district|A,North|B,North|C,East", "enterprise,district|A,North|B,South|C,н/д"];
  expect(await attributesIn(...lists)).toEqual(["district: North,South,East"]);
  expect((await accepted(withList(...lists))).notices).toContain("attributesReplaced");
});

it("leaves an enterprise its own values when another is merged into it", async () => {
  const [kept, gone] = ["C", "B"].map((name) => ({ name, taxId: "" }));
  const files = withList("enterprise,address,district,sector|B,Old St,North,Coal|C,New St,South,");
  const { key, address, attributes } = (await accepted(files, { merges: [[kept, gone]] })).ledger.enterprises;
  expect([key[1], address.at(1), ...attributes.map(({ values }) => values[1])]).toEqual([
    "C",
    "New St",
    "South",
    "Coal",
  ]);
});
