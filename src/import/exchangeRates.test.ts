import { describe, expect, it } from "vitest";
import { statedRates } from "../ledger/ownCurrency";
import { accepted, objection, outcomeOf, read } from "./testing/read";

const lines = (text: string) => text.replaceAll("|", "\n");
const DEBTS = lines("debtor,creditor,amount,currency|A,B,100,USD|B,C,9000,RUB|C,A,50,EUR|A,C,1000,JPY");
const withRates = (table: string, debts = DEBTS) => ({ "debts.csv": debts, "rates.csv": lines(table) });
const outcome = async (files, said) => outcomeOf(await read(files, said)).join(", ");

const IN_ROUBLES = "A>B 9050, B>C 9000, C>A 5012.5, A>C 612.5";
const BANK =
  "Цифр. код;Букв. код;Единиц;Валюта;Курс|840;USD;1;Доллар США;90,5000|978;EUR;1;Евро;100,2500|392;JPY;100;Японских иен;61,2500|944;AZN;1;Азербайджанский манат;53,2353";

describe("a table of exchange rates", () => {
  it.each([
    ["currency,rate,per|USD,90.5,|EUR,100.25,1|JPY,61.25,100"],
    [BANK],
    [
      "Num code,Char code,Unit,Currency,Rate|840,USD,1,US Dollar,90.5|978,EUR,1,Euro,100.25|392,JPY,100,Yen,61.25",
    ],
    ["Дата;Валюта;Курс ЦБ|01.12.2026;доллар США;90,50|01.12.2026;евро;100,25|01.12.2026;JPY;0,6125"],
    ["Pair,FX rate|USD/RUB,90.5|EURRUB,100.25|JPY/RUB,0.6125"],
    ["Валюта;Курс|1 USD;90,5|EUR (1);100,25|100 JPY;61,25"],
    ["Currency,Rate date,Rate per 100|USD,2026-12-01,9050|EUR,2026-12-01,10025|JPY,2026-12-01,61.25"],
    ["From,To,Rate|USD,RUB,90.5|EUR,RUB,100.25|JPY,RUB,0.6125"],
    ["currency,rate|USD,90.5|EUR,100.25|JPY,0.6125|usd,90.50"],
  ])("is read from %s", async (table) => {
    const { debts, report } = await accepted(withRates(table), { currency: "RUB" });
    expect(debts.join(", ")).toBe(IN_ROUBLES);
    expect(report.doubts).toEqual([]);
    expect(report.tables[0]).toMatchObject({ accepted: 4, total: "23675.00" });
  });

  it.each([
    ["its header", "Валюта;Курс, руб.|USD;90,5|EUR;100,25|JPY;0,6125"],
    ["its title", "Курсы валют ЦБ РФ на 01.12.2026||Валюта;Курс|USD;90,5|EUR;100,25|JPY;0,6125"],
    ["its cells", "Валюта;Курс|USD;90,5 ₽|EUR;100,25 ₽|JPY;0,6125 ₽"],
    ["a rate of 1", "currency,rate|RUB,1|USD,90.5|EUR,100.25|JPY,0.6125"],
  ])("tells the settlement currency by %s, and gives exact cross rates in another", async (_, table) => {
    expect(await outcome(withRates(table), {})).toBe(IN_ROUBLES);
    const { ledger, debts } = await accepted(withRates(table), { currency: "EUR" });
    expect(debts.join(", ")).toBe("A>B 90.27, B>C 89.78, C>A 50, A>C 6.11");
    expect(ledger.debtCurrencies[1]).toMatchObject({ currency: "USD", numerator: 362n, denominator: 401n });
  });

  it("is turned round if its header gives the units for one", async () => {
    const { ledger } = await accepted(withRates("Currency,Units per EUR|USD,1.25|JPY,160"));
    expect([ledger.currency, statedRates(ledger)]).toEqual(["EUR", { USD: "0.8", JPY: "0.00625" }]);
  });

  it("keeps every digit of a rate", async () => {
    const debts = lines("debtor,creditor,amount,currency|A,B,90000000000,IDR");
    expect(await outcome(withRates("currency,rate|IDR,0.0000585123456", debts), { currency: "EUR" })).toBe(
      "A>B 5266111.1",
    );
  });

  it("is not a register that has a column of rates", async () => {
    const register = lines("Кто;Кому;Сумма;Валюта;Курс|A;B;100;USD;90");
    expect(await objection(register)).toMatchObject({ code: "columns", kind: "debts" });
  });

  it("is not a list of the rates of something else", async () => {
    expect(await objection(withRates("Code,Rate|VAT20,20|VAT10,10"))).toMatchObject({ code: "columns" });
  });

  it.each(["USD", "USD,0", "USD,-90", "USD,n/a", "USD,90,0"])("names the row %s", async (row) => {
    const files = withRates(`currency,rate,per|EUR,100.25,1|${row}`);
    expect(await objection(files, { currency: "RUB" })).toMatchObject({
      first: [{ line: 3, reason: "badRate", value: row }],
    });
    expect(await outcome(files, { currency: "RUB", skipBadRows: true })).toBe("B>C 9000, C>A 5012.5");
  });

  it("is refused with two rates for one currency", async () => {
    const files = { ...withRates("currency,rate|EUR,100|USD,90"), "new.csv": lines("currency,rate|USD,91") };
    expect(await objection(files, { currency: "RUB" })).toMatchObject({
      code: "twoRates",
      table: "new.csv",
      line: 2,
      otherTable: "rates.csv",
      otherLine: 3,
    });
  });

  it("gives way to a typed rate", async () => {
    const exchangeRates = [{ currency: "USD", quotedIn: "RUB", rate: "80", per: "1" }];
    expect(await outcome(withRates(BANK), { currency: "RUB", exchangeRates })).toBe(
      IN_ROUBLES.replace("9050", "8000"),
    );
  });
});

describe("a bank's table", () => {
  const debts = lines("debtor,creditor,amount,currency|A,B,100,USD|B,C,90,EUR|C,A,100,GBP");
  const inEuros = (table, said = {}) => outcome(withRates(table, debts), { currency: "EUR", ...said });
  const ROWS = "USD,1.25|GBP,0.8";
  const [INVERSE, DIRECT] = ["A>B 80, B>C 90, C>A 125", "A>B 125, B>C 90, C>A 80"];

  it.each([
    "Euro foreign exchange reference rates|Currency,Spot",
    "Exchange rates per euro on 30 December|Currency,Rate",
    "1 EUR =|Currency,Rate",
    "Курсы за 1 евро|Валюта,Курс",
    "Currency,1 EUR =",
    "Currency,€1 =",
    "Currency,Per euro",
    "Currency,Exchange rate (per EUR)",
  ])("gives what a euro buys under %s", async (head) => {
    expect(await inEuros(`${head}|${ROWS}`, { currency: undefined })).toBe(INVERSE);
  });

  it.each([
    `Base currency: EUR|Currency,Rate|${ROWS}`,
    `Базовая валюта: евро|Валюта,Курс|${ROWS}`,
    `ECB rates|Currency,Rate|${ROWS}`,
    `Currency,Rate (base EUR)|${ROWS}`,
    "Date, USD, GBP, RUB,|30 December 2026, 1.25, 0.8, N/A,",
  ])("is asked about if it may be either way round: %s", async (table) => {
    expect((await accepted(withRates(table, debts), { currency: "EUR" })).report.doubts).toMatchObject([
      { code: "oddRates", isUnclear: true, mayBeInverted: true, rate: "1.25", amount: "205.00" },
    ]);
    expect(await inEuros(table, { oddRates: "invert" })).toBe(INVERSE);
    expect(await inEuros(table, { oddRates: "accept" })).toBe(DIRECT);
  });

  it.each([
    `Base currency: EUR|Currency,Rate|${ROWS}|JPY,0.006`,
    `Base currency: EUR|Currency,EUR per unit|${ROWS}`,
    `For example 1 USD = 1.25 EUR|Currency,Rate|${ROWS}`,
    "Валюта;Покупка;Продажа;Курс ЦБ|USD;1,2;1,3;1,25|GBP (100);70;90;80",
    "Валюта;Курс покупки;Курс продажи;Курс ЦБ|USD;1,2;1,3;1,25|GBP;0,7;0,9;0,8",
    "Currency,Buy,Sell,Official rate|USD,1.2,1.3,1.25|GBP,0.7,0.9,0.8",
  ])("gives prices in %s", async (table) => {
    expect(await inEuros(table)).toBe(DIRECT);
  });

  it("is known as the ECB's by its columns, and must be of one day", async () => {
    const others = "CZK,DKK,HUF,PLN,RON,SEK,CHF,ISK,NOK,TRY,AUD,BRL,CAD,CNY,HKD,IDR,ILS,INR,KRW,MXN,MYR,NZD";
    const day = (date, dollar) => `|${date},${dollar},160,0.8,${others.replace(/\w+/g, "7")},`;
    const table = `Date,USD,JPY,GBP,${others},${day("2026-12-30", 1.25)}`;
    expect(await inEuros(table, { currency: undefined })).toBe(INVERSE);
    expect(
      await objection(withRates(table + day("2026-12-29", 1.2), debts), { currency: "EUR" }),
    ).toMatchObject({ code: "twoRates", line: 3, otherLine: 2 });
  });
});

describe("what cannot be told is asked", () => {
  it.each([
    ["the settlement currency", BANK, {}, "asks currency"],
    ["the base of a table that lists the settlement currency", BANK, { currency: "EUR" }, "asks quotedIn"],
    [
      "the base of rates that suit another currency",
      "currency,rate|USD,90.5",
      { currency: "EUR" },
      "asks quotedIn",
    ],
    ["the base beside a rate of 1", "currency,rate|USD,1", { currency: "EUR" }, "asks quotedIn"],
    [
      "a rate that lacks its 100",
      "currency,rate|JPY,61.25",
      { currency: "RUB", quotedIn: "RUB" },
      "?oddRates",
    ],
  ])("%s", async (_, table, said, asked) => {
    expect(await outcome(withRates(table), said)).toContain(asked);
  });

  it("needs no base for cross rates among the listed currencies", async () => {
    const files = withRates(BANK, DEBTS.replace("B,C,9000,RUB\n", ""));
    expect(await outcome(files, { currency: "EUR" })).toBe("A>B 90.27, C>A 50, A>C 6.11");
  });

  it("offers to turn round a table that is upside down", async () => {
    const files = withRates("currency,rate|USD,1.25|JPY,160|RUB,100");
    expect((await accepted(files, { currency: "EUR" })).report.doubts).toMatchObject([
      { code: "oddRates", mayBeInverted: true },
    ]);
    expect(await outcome(files, { currency: "EUR", oddRates: "invert" })).toBe(
      "A>B 80, B>C 90, C>A 50, A>C 6.25",
    );
  });

  it.each(["debtor,creditor,amount|A,B,9000", "debtor,creditor,amount,currency|A,B,9000,|B,C,1,USD"])(
    "does not take %s for a settlement currency that has a rate",
    async (debts) => {
      const files = withRates(BANK, lines(debts));
      expect(await outcome(files, { currency: "EUR", quotedIn: "RUB" })).toBe("asks homeCurrency");
      expect(await outcome(files, { currency: "EUR", quotedIn: "RUB", homeCurrency: "RUB" })).toContain(
        "A>B 89.78",
      );
    },
  );
});

it("leaves outside a currency with no rate, and a debt that is worth nothing", async () => {
  const debts = lines("debtor,creditor,amount,currency|A,B,5,GBP|B,C,0.30,RUB|B,A,100,RUB");
  const { ledger, ...round } = await accepted(withRates("currency,rate|RUB,0.01", debts), {
    currency: "EUR",
  });
  expect(round.debts).toEqual(["B>A 1"]);
  expect(ledger.otherCurrencies.map(({ currency, debts }) => [currency, ...debts.amount])).toEqual([
    ["GBP", 500],
    ["RUB", 30],
  ]);
});

it("converts the limits and goods that name another currency, and knows enterprises that deal only in one", async () => {
  const files = {
    ...withRates("currency,rate|USD,90.5", lines("debtor,creditor,amount,currency|A,B,100,USD")),
    "firms.csv": lines("enterprise,credit_limit,currency|A,10,USD|B,10,RUB"),
    "goods.csv": lines("enterprise,good,supply,price,currency|A,coal,2,0.01,USD"),
  };
  const { ledger, notices } = await accepted(files, { currency: "RUB" });
  expect([...ledger.enterprises.creditLimit, ...ledger.supply.value]).toEqual([90500, 1000, 18100]);
  expect(ledger.supply.price[0] / 10 ** ledger.priceDecimals).toBe(0.905);
  expect(notices).toEqual(["quotedInAssumed"]);
});

it("asks about a row in another currency that fails beside the others", async () => {
  const debts = lines("debtor,creditor,amount,currency|A,B,5,RUB|B,C,-7,USD");
  expect(await objection(withRates("currency,rate|USD,90", debts), { currency: "RUB" })).toMatchObject({
    code: "negative",
    line: 3,
  });
});

it("counts an invoice that is stated in two currencies once", async () => {
  const debts = lines(
    "debtor,creditor,amount,currency,document,date|A,B,9000,RUB,7,2026-11-10|A,B,100,USD,7,2026-11-10",
  );
  const files = withRates("currency,rate|USD,91", debts);
  expect(await outcome(files, { currency: "RUB" })).toContain("?twoCurrencies");
  expect(await outcome(files, { currency: "RUB", twoCurrencies: "round" })).toBe("A>B 9000");
  expect(await outcome(files, { currency: "RUB", twoCurrencies: "other" })).toBe("A>B 9100");
});
