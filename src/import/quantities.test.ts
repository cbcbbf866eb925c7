import { describe, expect, it } from "vitest";
import { checkLedger } from "../ledger/checkLedger";
import { NO_PRICE } from "../ledger/ledger";
import { formatTrimmed } from "../ledger/money";
import { quantitiesOf } from "../ledger/quantities";
import { accepted, objection, type Said } from "./testing/read";

const GOODS = "enterprise,good,unit,supply,demand,price,lot";
const COAL = `${GOODS}|A,Coal,t,100,,40,20|B,Coal,t,,60,45,20`;
const DEBTS = "debtor,creditor,amount|A,B,5";

/** The files are named 1.csv, 2.csv and so on. A bar ends a line. */
function filesOf(texts: string | string[]): Record<string, string> {
  return Object.fromEntries([texts].flat().map((text, i) => [`${i + 1}.csv`, text.replaceAll("|", "\n")]));
}

async function goodsIn(texts: string | string[], said?: Said) {
  const found = await accepted(filesOf(texts), said);
  const { ledger } = found;
  expect(checkLedger(ledger)).toBeNull();
  const offers = (["supply", "demand"] as const).flatMap((side) => {
    const { enterprise, good, price, value } = ledger[side];
    const { quantity, lot } = quantitiesOf(ledger[side]);
    return Array.from(enterprise, (firm, row) => {
      const start = `${ledger.enterprises.key[firm]} ${side === "supply" ? "sells" : "buys"}`;
      const worth = formatTrimmed(value[row], ledger.decimals);
      if (!ledger.measures) return `${start} for ${worth}`;
      const asked = price[row] === NO_PRICE ? "any" : formatTrimmed(price[row], ledger.priceDecimals);
      return `${start} ${quantity[row] / 1000} ${ledger.measures[good[row]]} by ${lot[row] / 1000} at ${asked} = ${worth}`;
    });
  });
  return { ...found, offers, doubts: found.report.doubts.map(({ code }) => code) };
}

describe("a table in quantities", () => {
  it.each([
    ["a unit column", COAL, "t"],
    [
      "units in the headers",
      "enterprise,good,Supply (t),Demand tonnes,Price per tonne,Lot size|A,Coal,100,,40,20|B,Coal,,60,45,",
      "t",
    ],
    [
      "a side column",
      "company,product,type,qty,UOM,unit price,lot|A,Coal,Sell,100,tonnes,40,20|B,Coal,buy,60,T,45,20",
      "t",
    ],
    [
      "sides in the headers",
      "enterprise,good,Quantity offered,Quantity wanted,in,price,lot|A,Coal,100,,t,40,20|B,Coal,,60,t,45,",
      "t",
    ],
    [
      "units in the cells",
      "Предприятие;Товар;Предложение;Спрос;Цена;Партия|A;Уголь;100 т;;40,00 руб./т;20 т|B;Уголь;;60тонн;45 руб.;",
      "т",
    ],
    [
      "a Russian form",
      "Организация;Номенклатура;Заявка;Количество, т;Цена за ед., руб.;Кратность|A;Уголь;Продам;100,000;40,0;20|B;Уголь;куплю;60;45;20",
      "т",
    ],
    [
      "a blank unit",
      "Предприятие;Товар;Ед. изм.;Объём продажи;Объём закупки;Цена с НДС;Партия|A;Уголь;;100;;40;|B;Уголь;т.;;60;45;20",
      "т",
    ],
    [
      "the unit of the price",
      "enterprise,good,unit,supply,demand,price,lot|A,Coal,EUR/t,100,,40,20|B,Coal,EUR per tonne,,60,45,20",
      "t",
    ],
    [
      "a row of units",
      "Предприятие;Товар;Предложение;Спрос;Цена;Партия|;;т;т;руб.;т|A;Уголь;100;;40;20|B;Уголь;;60;45;20",
      "т",
    ],
    [
      "a merged header",
      "Предприятие;Товар;Количество, т;;Цена;Партия|;;Продам;Куплю;;|A;Уголь;100;;40;20|B;Уголь;;60;45;20",
      "т",
    ],
    ["a row of totals", `${COAL}|Total,,,100,60,,`, "t"],
  ])("is read with %s", async (_, text, unit) => {
    const { offers, doubts, notices } = await goodsIn(text);
    expect(offers).toEqual([
      `A sells 100 ${unit} by 20 at 40 = 4000`,
      `B buys 60 ${unit} by 20 at 45 = 2700`,
    ]);
    expect([doubts, notices.filter((code) => code !== "totals")]).toEqual([[], []]);
  });

  it("keeps the currency's decimals, and values a buyer with no price at the highest seller's", async () => {
    const { offers, ledger } = await goodsIn(
      "Предприятие;Товар;Ед.;Предложение;Спрос;Цена|A;Газ;м3;1 200,125;;0,0375|B;Газ;куб. м;1;;2|C;Газ;м³;;10;|C;Соль;кг;;1;",
    );
    expect(ledger.decimals).toBe(2);
    expect(offers).toEqual([
      "A sells 1200.125 м³ by 0.001 at 0.0375 = 45",
      "B sells 1 м³ by 0.001 at 2 = 2",
      "C buys 10 м³ by 0.001 at any = 20",
      "C buys 1 кг by 0.001 at any = 0",
    ]);
    const inYen = await goodsIn("enterprise,good,supply (kg),price (JPY)|A,Rice,1.5,301");
    expect([inYen.ledger.decimals, inYen.offers]).toEqual([0, ["A sells 1.5 kg by 0.001 at 301 = 452"]]);
  });

  it.each([
    ["pcs,4,,1,|B,X,шт,,2,1,", 1],
    ["t,4,,1,|B,X,t,,2,1,", 0.001],
    ["t,4,,1,|B,X,t,,6,1,2|C,X,t,,6,1,2", 2],
    ["t,4,,1,|B,X,t,,6,1,2|C,X,t,,6,1,3", 0.001],
    ["бочка,4,,1,|B,X,бочки,,2,1,", 1],
    ["bushel,4,,1,|B,X,bushels,,2.5,1,", 0.001],
  ])("fills the blank lot of %s with %d", async (rows, lot) => {
    expect((await goodsIn(`${GOODS}|A,X,${rows}`)).offers[0]).toContain(` by ${lot} at`);
  });

  it("lets an enterprise supply itself first, by quantity", async () => {
    const { offers } = await goodsIn(`${GOODS}|A,Coal,t,100,,40,|A,Coal,t,,30,90,`);
    expect(offers).toEqual(["A sells 70 t by 0.001 at 40 = 2800"]);
  });

  it("takes the scale of money from the prices, and none from the quantities", async () => {
    const bricks = await goodsIn([
      DEBTS,
      "enterprise;good;Предложение, тыс. шт.;Цена, руб. за тыс. шт.|A;X;2;900",
    ]);
    expect([bricks.ledger.scale, bricks.offers]).toEqual([
      null,
      ["A sells 2 тыс. шт. by 0.001 at 900 = 1800"],
    ]);
    const debts = "debtor;creditor;Сумма, тыс. руб.|A;B;5";
    const coal = await goodsIn([debts, "enterprise;good;Предложение, т;Цена, тыс. руб./т|A;X;20;4,5"]);
    expect([coal.ledger.scale, coal.offers]).toEqual(["thousands", ["A sells 20 т by 0.001 at 4.5 = 90"]]);
    expect(
      await objection(filesOf([debts, "enterprise;good;Предложение, т;Цена, руб.|A;X;20;4500"])),
    ).toMatchObject({ code: "mixedUnits" });
  });

  it("converts prices and freight at an exchange rate, and not quantities", async () => {
    const { offers, ledger } = await goodsIn(
      [
        `${GOODS},currency|A,Coal,t,100,,40,20,USD|B,Coal,t,,60,,20,USD`,
        "from,to,cost_per_unit (USD)|A,B,3",
        "currency,rate|USD,0.9",
      ],
      { currency: "EUR" },
    );
    expect(offers).toEqual(["A sells 100 t by 20 at 36 = 3600", "B buys 60 t by 20 at any = 2160"]);
    expect(formatTrimmed(ledger.routes?.costPerUnit?.[0] ?? 0, ledger.priceDecimals)).toBe("2.7");
  });

  it.each([
    ["C,Coal,t,5,,,", "missingPrice"],
    ["C,Coal,t,5,,0,", "zeroPrice"],
    ["C,Coal,t,5,,-1,", "negativeValue"],
    ["C,Coal,t,5,,1,0", "zeroLot"],
    ["C,Coal,t,5,,1,-2", "negativeValue"],
    ["C,Coal,t,0.0005,,1,", "tooFine"],
    ["C,Coal,t,5,,1,0.0001", "tooFine"],
    ["C,Coal,t,5 kg,,1,", "twoMeasuresInRow"],
    ["C,Coal,t,5,,1 per kg,", "twoMeasuresInRow"],
    ["C,Coal,EUR,5,,1,", "moneyAndQuantities"],
    ["C,Coal,t,$5,,1,", "moneyAndQuantities"],
    ["C,Coal,t,9000000000,,9000000000,", "tooLarge"],
  ])("names the row %s for %s", async (row, reason) => {
    expect(await objection(filesOf(`${COAL}|${row}`))).toMatchObject({
      code: "badRows",
      first: [{ line: 4, reason }],
    });
  });

  it("names a row whose side is unclear, and asks for a side that no column gives", async () => {
    const rows = "enterprise,good,side,quantity,price|A,X,offer,1,1|B,X,want,1,1|C,X,swap,1,1";
    expect(await objection(filesOf(rows))).toMatchObject({ first: [{ line: 4, reason: "unclearSide" }] });
    expect(await objection(filesOf("enterprise,good,quantity,price|A,X,1,1"))).toMatchObject({
      code: "columns",
      missing: ["side"],
    });
  });

  it("notes an offer of less than one lot", async () => {
    expect((await goodsIn(`${COAL}|C,Coal,t,5,,40,20|D,Coal,t,,,40,20`)).notes).toEqual([
      "4 belowLot",
      "5 zero",
    ]);
  });

  it.each([
    [
      [COAL, `${GOODS}|C,coal,kg,5,,1,`],
      {
        code: "twoMeasures",
        table: "2.csv",
        line: 2,
        measure: "kg",
        otherTable: "1.csv",
        otherLine: 2,
        otherMeasure: "t",
      },
    ],
    [
      [COAL, "enterprise,good,supply|C,Salt,5"],
      { code: "moneyAndQuantities", table: "1.csv", otherTable: "2.csv" },
    ],
    [
      ["enterprise,good,supply|C,Salt,5", "from,to,cost_per_unit|A,B,3"],
      { code: "freightWithoutQuantities", table: "2.csv", line: 2 },
    ],
    [
      [`${COAL}|A,Salt,kg,5,,1,`, "Откуда;Куда;Тариф за тонну|A;B;3"],
      { code: "freightForOtherMeasure", good: "Salt", otherLine: 4 },
    ],
    [[`${GOODS}|A,X,t,9000000,,9000000,|B,X,t,9000000,,9000000,`], { code: "totalTooLarge" }],
    [[`${GOODS}|A,X,t,,9000000000000,,|B,X,t,,9000000000000,,`], { code: "quantitiesTooLarge" }],
  ])("refuses %j", async (texts, problem) => {
    expect(await objection(filesOf(texts))).toMatchObject(problem);
  });

  it("neither suggests nor merges goods in different measures", async () => {
    const text = `${GOODS}|A,M-400,t,1,,1,|B,M400,kg,1,,1,|A,AI-92,t,1,,1,|B,AI92.,t,1,,1,`;
    expect((await goodsIn(text)).report.similarGoods).toEqual([["AI-92", "AI92."]]);
    expect(await objection(filesOf(text), { mergedGoods: [["M-400", "M400"]] })).toMatchObject({
      code: "twoMeasures",
      good: "M400",
      otherGood: "M-400",
    });
  });
});

describe("a table in money", () => {
  it.each([
    "enterprise,good,supply,price|A,X,5,2",
    "enterprise,good,supply,price,unit|A,X,5,2,руб.",
    "enterprise,good,supply,price,unit,lot|A,X,5,2,,",
    "enterprise,good,supply (EUR),price,unit,quantity|A,X,5,2,t,2.5",
    "enterprise,good,supply,Price per tonne|A,X,5,2",
    "enterprise,good,side,quantity,unit|A,X,offer,5,EUR",
  ])("stays in money: %s", async (text) => {
    expect(await goodsIn(text)).toMatchObject({ offers: ["A sells for 5"], doubts: [] });
  });

  it.each([
    ["enterprise,good,supply (bushels),price|A,X,5,2", "A sells 5 bushels by 1 at 2 = 10"],
    ["enterprise,good,supply,price,lot|A,X,5,2,2.5", "A sells 5  by 2.5 at 2 = 10"],
    ["enterprise,good,supply,price,unit,quantity|A,X,5,2,pcs,2.5", "A sells 5 pcs by 1 at 2 = 10"],
    ["enterprise,good,supply (amount),price,unit|A,X,5,2,pcs", "A sells 5 pcs by 1 at 2 = 10"],
    ["Offers in tonnes|enterprise,good,supply,price|A,X,5,2", "A sells 5  by 1 at 2 = 10"],
  ])("is in doubt: %s", async (text, offer) => {
    expect((await goodsIn(text)).doubts).toEqual(["quantities"]);
    expect(await goodsIn(text, { quantities: "measures" })).toMatchObject({ offers: [offer], doubts: [] });
    expect(await goodsIn(text, { quantities: "money" })).toMatchObject({
      offers: ["A sells for 5"],
      doubts: [],
    });
  });
});

describe("routes", () => {
  it.each([
    "from,to,cost_per_unit|A,B,3.5",
    "Откуда;Куда;Тариф за тонну|A;B;3,5",
    "Откуда;Куда;Стоимость перевозки, руб./т|A;B;3,50 руб./т",
    "from,to,cost,freight per unit|A,B,,3.5",
  ])("give a cost for each unit: %s", async (text) => {
    const { routes } = (await goodsIn([COAL, text])).ledger;
    expect([routes?.cost[0], routes?.costPerUnit?.[0]]).toEqual([0, 3_50]);
  });

  it.each([
    ["Откуда;Куда;Тариф|A;B;3,5", ["freight"]],
    ["Откуда;Куда;Тариф, руб.|A;B;0,5", ["freight"]],
    ["from,to,cost|A,B,0.05", []],
  ])("are in doubt if a share of the value looks like a tariff: %s", async (text, doubts) => {
    expect((await goodsIn([COAL, text])).doubts).toEqual(doubts);
    expect((await goodsIn(["enterprise,good,supply|A,Coal,5", text])).doubts).toEqual([]);
  });

  it.each([
    ["unit", 0, 3_50],
    ["value", 3_5000, undefined],
  ] as const)("take a cost for each %s, if the user says so", async (freight, cost, perUnit) => {
    const { ledger, doubts } = await goodsIn([COAL, "from,to,cost|A,B,3.5"], { freight });
    expect([ledger.routes?.cost[0], ledger.routes?.costPerUnit?.[0], doubts]).toEqual([cost, perUnit, []]);
  });

  it("may give a good in another measure its own rate", async () => {
    const { routes } = (
      await goodsIn([`${COAL}|A,Salt,kg,5,,1,`, "from,to,cost_per_unit,unit,good|A,B,3,t,|A,B,0.01,kg,Salt"])
    ).ledger;
    expect([...(routes?.costPerUnit ?? [])]).toEqual([3_00, 1]);
  });
});

describe("two tables of goods", () => {
  const MONEY = "enterprise,good,supply,demand";
  const VERSIONS = [`${MONEY}|A,Coal,100,|B,Coal,,60|C,Ore,5,`, `${MONEY}|A,coal,70,|D,Ore,,9`];

  it("raise a doubt where they state the same offer", async () => {
    expect((await goodsIn(VERSIONS)).report.doubts).toEqual([
      {
        code: "repeatedOffers",
        table: "2.csv",
        others: ["1.csv"],
        count: 1,
        line: 2,
        enterprise: "A",
        good: "coal",
        amount: "100.00",
      },
    ]);
  });

  it.each([
    ["a quantity", `${GOODS}|A,Coal,t,80,,40,20`, "4000.00"],
    ["a withdrawn offer", `${GOODS}|A,Coal,t,0,,,`, "4000.00"],
    ["a buyer with no price", `${GOODS}|B,Coal,t,,20,,`, "2400.00"],
  ])("tell what is at stake in %s", async (_, later, amount) => {
    const { report } = await goodsIn([`${GOODS}|A,Coal,t,100,,40,20|B,Coal,t,,60,,`, later]);
    expect(report.doubts).toMatchObject([{ code: "repeatedOffers", amount }]);
  });

  it("raise none for another side, or for repeats within one table", async () => {
    const tables = [`${MONEY}|A,Coal,100,|A,Coal,5,`, "enterprise,good,demand|A,Coal,0|A,Coal,7"];
    expect((await goodsIn(tables)).doubts).toEqual([]);
  });

  it.each([
    ["later", "A sells for 70|D buys for 9", "0.00 79.00"],
    ["earlier", "A sells for 100|C sells for 5|B buys for 60", "165.00 0.00"],
    ["update", "C sells for 5|A sells for 70|B buys for 60|D buys for 9", "65.00 79.00"],
    ["add", "A sells for 100|C sells for 5|A sells for 70|B buys for 60|D buys for 9", "165.00 79.00"],
  ] as const)("follow the answer %s", async (repeatedOffers, expected, totals) => {
    const { offers, doubts, report } = await goodsIn(VERSIONS, { repeatedOffers });
    expect([offers.join("|"), doubts]).toEqual([expected, []]);
    expect(report.tables.map(({ total }) => total).join(" ")).toBe(totals);
  });

  it("update one side of a row, and keep the other", async () => {
    const tables = [`${MONEY}|A,Coal,100,30`, `${MONEY}|A,Coal,70,`];
    expect((await goodsIn(tables, { repeatedOffers: "update" })).offers).toEqual(["A sells for 40"]);
  });

  it("hold a third version against the one that stands", async () => {
    const { report } = await goodsIn([...VERSIONS, `${MONEY}|A,Coal,50,`], {
      tables: { "2.csv": { repeatedOffers: "later" } },
    });
    expect(report.doubts).toMatchObject([{ table: "3.csv", others: ["2.csv"], amount: "70.00" }]);
  });
});

describe("side tables among several currencies", () => {
  const RATES = "currency,rate,quoted_in|USD,100,RUB";
  const priced = (header: string): string =>
    `enterprise,good,unit,supply,demand,${header}|A,Coal,t,10,,1000|B,Coal,t,,10,`;
  const FREIGHT = "from,to,Freight per tonne|A,B,200";
  const TWO = "debtor,creditor,amount,currency|A,B,5,RUB|A,B,5,USD";

  it.each([
    ["freight", priced("price RUB"), FREIGHT, "USD"],
    ["freight beside converted prices", priced("price USD"), FREIGHT, "RUB"],
    ["prices", TWO, priced("price"), "USD"],
    ["limits", TWO, "enterprise,credit_limit|A,500", "USD"],
  ])("are asked for the currency of %s", async (_, first, second, currency) => {
    expect(await objection(filesOf([first, second, RATES]), { currency })).toMatchObject({
      code: "homeCurrency",
      table: "2.csv",
    });
  });

  it.each([
    ["one currency", priced("price USD"), FREIGHT, "USD"],
    ["the currency that the rates are in", TWO, priced("price"), "RUB"],
    ["a free route", priced("price RUB"), "from,to,Freight per tonne|A,B,0", "USD"],
  ])("are not asked with %s", async (_, first, second, currency) => {
    expect((await goodsIn([first, second, RATES], { currency })).doubts).toEqual([]);
  });

  it.each<[string, Said]>([
    [FREIGHT, { homeCurrency: "RUB" }],
    ["from,to,Freight per tonne RUB|A,B,200", {}],
    ["from,to,cost_per_unit,currency|A,B,200,RUB", {}],
    ["Откуда;Куда;Тариф, руб.|A;B;200", { freight: "unit" }],
  ])("convert freight as they do prices: %s", async (routes, said) => {
    const { ledger, offers } = await goodsIn([priced("price RUB"), routes, RATES], {
      currency: "USD",
      ...said,
    });
    expect(offers[0]).toContain("at 10 =");
    expect(formatTrimmed(ledger.routes?.costPerUnit?.[0] ?? 0, ledger.priceDecimals)).toBe("2");
  });

  it("doubt that Russian prices are in dollars, even with no rates", async () => {
    const goods = priced("price").replaceAll("Coal", "Уголь").replace("price", "Цена");
    expect((await goodsIn([TWO, goods], { currency: "USD" })).doubts).toEqual(["guess"]);
  });

  it("need no currency from a buyer with no price", async () => {
    const goods = `${GOODS},currency|A,Coal,t,10,,10,1,USD|B,Coal,t,,10,,,|B,Oil,t,5,,100,1,RUB|A,Oil,t,,5,,,`;
    expect((await goodsIn([goods, RATES], { currency: "USD" })).offers).toHaveLength(4);
  });
});

describe("the headers of prices and lots", () => {
  const table = (headers: string, cells: string): string =>
    `enterprise;good;unit;supply;${headers}|A;Coal;t;1;${cells}`;

  it.each(["Цена без НДС;Цена с НДС", "Цена;Цена с учётом НДС", "Price (excl. VAT);Price (incl. VAT)"])(
    "give the price with VAT: %s",
    async (headers) => {
      const { offers, notices } = await goodsIn(table(headers, "100;120"));
      expect(offers[0]).toContain("at 120 =");
      expect(notices).not.toContain("priceWithoutVat");
    },
  );

  it("are asked about where two prices have equal right", async () => {
    expect(await objection(filesOf(table("Цена оптовая;Цена розничная", "100;120")))).toMatchObject({
      code: "rivalColumns",
      field: "price",
    });
  });

  it.each([
    ["Цена без НДС;Партия", ["priceWithoutVat"]],
    ["Цена;Мин. партия", ["minimumAsLot"]],
    ["Price ex VAT;Minimum lot", ["priceWithoutVat", "minimumAsLot"]],
  ])("are noticed where they may mislead: %s", async (headers, expected) => {
    expect((await goodsIn(table(headers, "100;1"))).notices).toEqual(expected);
  });
});

describe("a contradiction", () => {
  it.each([
    ["from,to,cost|A,B,0.1", "from,to,cost|A,B,0.2"],
    ["enterprise,credit_limit|A,1", "enterprise,credit_limit|A,2"],
    ["debtor,creditor,limit|A,B,1", "debtor,creditor,limit|A,B,2"],
  ])("tells of an earlier table: %s", async (older, newer) => {
    expect(await objection(filesOf([DEBTS, older, newer]))).toMatchObject({
      table: "3.csv",
      first: [{ reason: "contradictsTable" }],
    });
  });

  it("tells of a merge of goods", async () => {
    const routes = "from,to,good,cost_per_unit|A,B,Coal,1|A,B,Coke,2";
    expect(await objection(filesOf([COAL, routes]), { mergedGoods: [["Coal", "Coke"]] })).toMatchObject({
      first: [{ line: 3, reason: "contradictsMerged" }],
    });
  });
});

it.each([
  ["A,coal,,5|B,Coal,5,", "Coal"],
  ["A,coal,5,|B,Coal,,5|C,Coal,,5", "Coal"],
])("names a good by its commonest spelling, and then by a seller's: %s", async (rows, name) => {
  expect((await goodsIn(`enterprise,good,supply,demand|${rows}`)).ledger.goods).toEqual([name]);
});
