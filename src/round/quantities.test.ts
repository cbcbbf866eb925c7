import { expect, it } from "vitest";
import { readFiles } from "../import/readFiles";
import { formatTrimmed } from "../ledger/money";
import { withFiles } from "../project/sources";
import { loadSample } from "../samples/samples";
import { CATALOGS } from "../wording/catalogs";
import { lastEditionOf } from "./editions";
import { nextRound } from "./next";
import { issued } from "./testing/issued";
import { quietly, runOf } from "./testing/rounds";

const settings = { model: "barter" };

async function adding({ work, edition }, files: Record<string, string>) {
  const next = await nextRound(work, edition, { date: "" }, CATALOGS.en);
  const added = Object.entries(files).map(([name, text]) => ({ name, blob: new Blob([text]) }));
  return { ...next, project: { ...next.project, sources: withFiles(next.project.sources, added) } };
}

async function following(last, files = {}) {
  const whole = await adding(last, files);
  const run = await runOf(whole);
  expect(run.loaded.report.doubts).toEqual([]);
  return lastEditionOf(whole, { run, editions: [] });
}

/** What each offer says, with its quantity in thousandths: as loaded, or less what the plan delivers. */
function offersIn({ edition }, isAfter = false): Record<string, number> {
  const { ledger, outcome } = edition;
  const { deliveries } = outcome.plan;
  const offers = {};
  for (const side of ["supply", "demand"]) {
    const { enterprise, good, price, lot, quantity } = ledger[side];
    const left = [...(quantity ?? [])];
    if (isAfter) deliveries[`${side}Row`].forEach((row, i) => (left[row] -= deliveries.quantity[i]));
    left.forEach((rest, row) => {
      const asked = price[row] < 0 ? "any" : formatTrimmed(price[row], ledger.priceDecimals);
      const what = `${ledger.goods[good[row]]} ${ledger.measures[good[row]]}`.trim();
      if (rest !== 0)
        offers[`${ledger.enterprises.key[enterprise[row]]} ${side} ${what} at ${asked} by ${lot[row]}`] =
          rest;
    });
  }
  return offers;
}

const routesIn = ({ edition: { ledger } }): string[] =>
  Array.from(ledger.routes.costPerUnit, (cost: number, row) =>
    [
      ledger.locations[ledger.routes.from[row]],
      ledger.locations[ledger.routes.to[row]],
      ledger.goods[ledger.routes.good[row]],
      formatTrimmed(cost, ledger.priceDecimals),
    ].join(),
  ).sort();

it("neither gains nor loses a quantity in three rounds", async () => {
  const first = await issued(
    {
      "goods.csv": `Предприятие;Товар;Ед. изм.;Предложение;Спрос;Цена, тыс. руб.;Партия
Шахта;Уголь;т;1 000,125;;4,0005;20
Завод;Уголь;тонн;;600;;
Завод;Трактор;шт;5;;800;
Шахта;Трактор;;;2;900;
Порт;Песок;;;7,5;1;`,
      "routes.csv": "Откуда;Куда;Товар;Тариф за ед., тыс. руб.\nШахта;Завод;Уголь;0,1255\nЗавод;Шахта;;3",
    },
    { settings },
  );
  const second = await following(first);
  expect(offersIn(second)).toEqual(offersIn(first, true));
  expect(offersIn(second)).toMatchObject({
    "Шахта supply Уголь т at 4.0005 by 20000": 600_125,
    "Завод demand Уголь т at any by 20000": 200_000,
    "Порт demand Песок at 1 by 1": 7500,
  });

  const third = await following(second, {
    "more.csv":
      "enterprise,good,side,quantity,price (RUB thousand)\nШахта,Трактор,want,1,850\nПорт,Песок,want,0,",
  });
  const kept = { ...offersIn(second, true), "Порт demand Песок at 1 by 1": undefined };
  expect(offersIn(third)).toEqual({ ...kept, "Шахта demand Трактор шт. at 850 by 1000": 1000 });
  expect(offersIn(third, true)["Завод supply Трактор шт. at 800 by 1000"]).toBe(2000);
  expect(routesIn(third)).toEqual(routesIn(first));
  expect(third.edition.ledger).toMatchObject({ scale: "thousands", currency: "RUB", decimals: 2 });
});

it("carries the region's goods and freight as they are left", async () => {
  const { files } = loadSample({ kind: "region" }, "ru");
  const texts = await Promise.all(files.map(async ({ name, blob }) => [name, await blob.text()]));
  const first = await issued(Object.fromEntries(texts), { settings });
  const second = await following(first);
  expect(offersIn(second)).not.toEqual(offersIn(first));
  expect([offersIn(second), routesIn(second)]).toEqual([offersIn(first, true), routesIn(first)]);
});

it("does not charge a carried rate for a tonne on each kilogram", async () => {
  const first = await issued(
    {
      "goods.csv": "enterprise,good,unit,supply,price\nA,Coal,t,5,1",
      "routes.csv": "from,to,cost per tonne\nA,B,3",
    },
    { settings },
  );
  const { sources } = (await adding(first, { "new.csv": "enterprise,good,unit,supply,price\nA,Salt,kg,5,1" }))
    .project;
  expect(await readFiles(sources.files, sources.answers, quietly)).toMatchObject({
    problem: { code: "freightForOtherMeasure", good: "Salt" },
  });
});
