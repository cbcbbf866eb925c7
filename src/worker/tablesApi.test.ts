import { describe, expect, it } from "vitest";
import { solvedApi } from "./testing/solvedApi";

const debts = [
  ["ООО «Ёлка»", "=Mill", 1200],
  ["=Mill", "Farm 10", 700],
  ["Farm 10", "ООО «Ёлка»", 900],
  ["Farm 9", "=Mill", 700],
];

describe("a table", async () => {
  const { api, request, page } = await solvedApi({ debts });
  const ids = (query) => page("offsets", query).rows.map(({ cells }) => Number(cells[0].text));
  const by = (column, descending) => ({ sort: { column, descending } });

  it.each([
    ["amounts down, ties in file order", by("amount", true), [1, 3, 2, 4]],
    ["amounts up, ties in file order", by("amount", false), [2, 4, 3, 1]],
    ["names, with numbers as numbers", by("debtor", false), [2, 4, 3, 1]],
    ["a name typed without quotes or dots", { search: "ооо елка" }, [1, 3]],
    ["a figure typed with grouping", { search: "1,200" }, [1]],
    ["text that looks like a pattern", { search: "(.*" }, []],
    ["a filter", { filter: "inPart" }, [1, 3]],
    [
      "a range that excludes a fraction below it",
      { range: { column: "amount", min: "700.5", max: "900" } },
      [3],
    ],
    ["one enterprise", { enterprise: 2 }, [2, 3]],
    ["all of them together", { enterprise: 1, search: "farm", filter: "untouched", ...by("id", true) }, [4]],
  ])("selects by %s", (_, query, expected) => {
    expect(ids(query)).toEqual(expected);
  });

  it("totals every matching row, not only the page", () => {
    const { columns, rows } = page("offsets", { search: "mill" }, 0, 1);
    expect(rows).toHaveLength(1);
    expect(columns.map(({ total }) => total)).toEqual([null, null, null, "2600", "1400", "1200", null]);
  });

  it("gives the stretch that is asked for, and the last rows for any later one", () => {
    expect(page("offsets", {}, 1, 2)).toMatchObject({ start: 1, rows: [{ row: 1 }, { row: 2 }] });
    expect(page("offsets", {}, 99, 2)).toMatchObject({ start: 2, rows: [{ row: 2 }, { row: 3 }] });
  });

  it("downloads the rows as shown, for the reader's spreadsheet, with formulas guarded", async () => {
    const file = await api.tables.download(
      request("offsets", { filter: "inPart", ...by("amount", false) }, "ru"),
      "ru",
      () => {},
    );
    expect((await file.text()).split("\r\n")).toEqual([
      "№;Должник;Кредитор;Сумма;Погашено;Остаток;Доля погашения",
      "3;Farm 10;ООО «Ёлка»;900;700;200;0,7778",
      "1;ООО «Ёлка»;'=Mill;1200;700;500;0,5833",
      "",
    ]);
    expect(file.name).toBe("offsets-table.csv");
  });

  it("downloads in the form that is asked for, whatever the language", async () => {
    const file = await api.tables.download(request("offsets", { search: "1,200" }), "ru", () => {});
    expect((await file.text()).split("\r\n")[1]).toBe("1;ООО «Ёлка»;'=Mill;1200;700;500;0,5833");
  });

  it("gives no download once it is stopped", async () => {
    expect(await api.tables.download(request("offsets"), "en", () => api.outputs.stop())).toBeNull();
  });
});

it("sorts blank cells last in both directions", async () => {
  const { rows } = await solvedApi(
    {
      debts: [
        ["A", "B", 5],
        ["B", "C", 5],
      ],
    },
    { pool: "5" },
  );
  for (const descending of [true, false])
    expect(rows("loans", { sort: { column: "cash", descending } })).toEqual(["C|||||5", "A|5|5|||"]);
});

it("does not round a debt that is almost cleared to 100%", async () => {
  const { rows } = await solvedApi({
    debts: [
      ["A", "B", 100_000],
      ["B", "A", 99_999],
    ],
  });
  expect(rows("offsets").map((row) => row.split("|").at(-1))).toEqual(["0.99999", "1"]);
});

it("totals transport costs exactly past 2^53", async () => {
  const value = 2 ** 49 + 1;
  const { page } = await solvedApi({
    supply: [
      ["A", "coal", value],
      ["B", "oats", value],
    ],
    demand: [
      ["B", "coal", value],
      ["A", "oats", value],
    ],
    routes: [
      ["A", "B", 0.3333],
      ["B", "A", 0.0001],
    ],
  });
  expect(page("deliveries").columns.at(-1).total).toBe("187687514470665.7542");
});

it("lists the pairs of a redistribution before and after, and marks the new ones", async () => {
  const { rows } = await solvedApi(
    {
      debts: [
        ["A", "B", 4],
        ["B", "C", 7],
        ["A", "B", 6],
      ],
    },
    { model: "redistribution" },
  );
  expect(rows("newDebts")).toEqual(["A|B||10|3|-7", "A|C|New relationship|0|7|7", "B|C||7|0|-7"]);
});
