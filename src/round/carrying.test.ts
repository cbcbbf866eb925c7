// What the next round gets of goods, credit terms, routes, limits and the pool.

import { describe, expect, it } from "vitest";
import { termsOf } from "../analysis/whatIf/edit";
import { needsAttention } from "../import/messages";
import { withLaterFiles } from "../project/sources";
import { isOtherUnit, withoutAmounts } from "../project/units";
import { CATALOGS } from "../wording/catalogs";
import { findDiscrepancy } from "./discrepancy";
import { lastEditionOf } from "./editions";
import { nextRound } from "./next";
import { amended, issued } from "./testing/issued";
import { runOf, workOf } from "./testing/rounds";

const next = ({ work, edition }) => nextRound(work, edition, { date: "", lender: "Bank" }, CATALOGS.en);

async function ledgerOf(work, files = {}, answers = {}) {
  const added = workOf(files).project.sources.files;
  const sources = withLaterFiles(work.project.sources, added);
  const said = { ...sources, answers: { ...sources.answers, ...answers } };
  const { ledger, report } = (await runOf({ ...work, project: { ...work.project, sources: said } })).loaded;
  expect([report.doubts, report.notices.filter(needsAttention)]).toEqual([[], []]);
  return ledger;
}

const offers = (ledger, side) =>
  Array.from(
    ledger[side].value,
    (value, row) =>
      `${ledger.enterprises.key[ledger[side].enterprise[row]]} ${ledger.goods[ledger[side].good[row]]} ${value / 100}`,
  ).sort();
const terms = (ledger, name) => termsOf(ledger, ledger.enterprises.key.indexOf(name));

const DEBTS = "debtor,creditor,amount\nA,B,300\nB,C,300\nC,D,900\nD,E,1";
const GOODS = "enterprise,good,supply,demand\nC,coal,100,\nD,coal,,130\nA,salt,5,";

it("offers only the goods that were not delivered", async () => {
  const ledger = await ledgerOf(await next(await issued({ "debts.csv": DEBTS, "goods.csv": GOODS })));
  expect([offers(ledger, "supply"), offers(ledger, "demand")]).toEqual([["A salt 5"], ["D coal 30"]]);
});

it("keeps all the offers of one who withdrew, and takes deliveries off the right rows", async () => {
  const goods = "enterprise,good,supply,demand\nA,coal,7,\nC,coal,100,\nD,coal,,60";
  const ledger = await ledgerOf(
    await next(amended(await issued({ "debts.csv": DEBTS, "goods.csv": goods }), "A", "most")),
  );
  expect(offers(ledger, "supply")).toEqual(["A coal 7", "C coal 40"]);
});

it("offers only the money that was not used, also where a what-if has set it", async () => {
  const files = {
    "debts.csv": DEBTS,
    "firms.csv": "enterprise,own_funds,credit_limit,pool_limit\nA,100,,50\nE,8,9,",
  };
  const edits = [{ kind: "credit-limit", enterprise: { key: "A", name: "A", taxId: "" }, value: "40" }];
  const work = await next(await issued(files, { settings: { pool: "70", loanCost: "2.5" }, edits }));
  const ledger = await ledgerOf(work);
  expect(work.project).toMatchObject({ settings: { pool: "20" }, edits: [] });
  expect(terms(ledger, "A")).toMatchObject({ "own-funds": "", "credit-limit": "0", "pool-limit": "0" });
  expect(terms(ledger, "E")).toMatchObject({ "own-funds": "8", "credit-limit": "9" });
});

it("keeps a pool in percent", async () => {
  expect(
    (await next(await issued({ "debts.csv": DEBTS }, { settings: { pool: "1%" } }))).project.settings.pool,
  ).toBe("1%");
});

it("lets new rows replace carried ones, and keeps those that no new row speaks of", async () => {
  const work = await next(
    await issued({
      "debts.csv": DEBTS,
      "goods.csv": "enterprise,good,supply\nA,salt,5\nA,coal,6\nB,salt,7",
      "firms.csv": "enterprise,address,credit_limit,own_funds,excluded\nD,Old St,5,6,bankrupt\nE,Far St,7,,",
      "routes.csv": "from,to,cost\nA,B,1\nB,A,2",
      "limits.csv": "debtor,creditor,limit\nA,B,3\nB,A,4",
    }),
  );
  const ledger = await ledgerOf(work, {
    "goods.csv": "enterprise,good,supply\nA,Salt,1\nB,salt,0",
    "firms.csv": "enterprise,credit_limit,excluded\nD,50,",
    "routes.csv": "from,to,cost\nA,B,9",
    "limits.csv": "debtor,creditor,limit\nA,B,8",
  });
  const { enterprises, routes, limits } = ledger;
  expect(offers(ledger, "supply")).toEqual(["A Salt 1", "A coal 6"]);
  expect(terms(ledger, "D")).toMatchObject({ "credit-limit": "50", "own-funds": "6" });
  expect([enterprises.address.at(enterprises.key.indexOf("D")), enterprises.excluded]).toEqual([
    "Old St",
    null,
  ]);
  expect([[...routes.cost], [...limits.limit]]).toEqual([
    [90000, 20000],
    [800, 400],
  ]);
});

it("reads back every value of tables that nothing was used of, round after round", async () => {
  const files = {
    "debts.csv": 'Должник;Кредитор;Сумма, тыс. руб.\n"=A";B;1,125',
    "goods.csv":
      'enterprise,good,"supply, тыс. руб.",demand,price,weight\n=A,"coal, fine",1.250,,0.125,2.5\nB,salt,,3,,',
    "firms.csv":
      'enterprise,tax id,name,location,loan_cost,"debt_limit, тыс. руб.",kpp,signatory\n=A,0274000018,Alpha,North,0,0,027401001,Head\nB,7701000019,,,,,,',
    "routes.csv": "from,to,cost,good\nNorth,B,0.0125,salt\nB,North,2,",
    "limits.csv": 'debtor,creditor,"limit, тыс. руб.",cost\n=A,B,,3\nB,=A,0,',
  };
  const first = await issued(files, {
    settings: { model: "offset" },
    answers: { tables: { "debts.csv": { decimal: "," } } },
  });
  let round = first;
  for (let i = 0; i < 2; i++) {
    const work = await next(round);
    round = lastEditionOf(work, { run: await runOf(work), editions: [] });
    // Only the debts differ: they have gained ids.
    const [before, after] = [first, round].map(({ edition: { loaded } }) => ({
      input: { kind: "ledger", ledger: loaded.ledger },
      report: loaded.report,
    }));
    expect(findDiscrepancy(before, after).tables).toEqual(["debts"]);
  }
});

describe("in another currency", () => {
  const files = {
    "debts.csv": "debtor,creditor,amount,currency\nA,B,5,RUB\nB,C,7,EUR\nC,A,1,EUR",
    "firms.csv":
      "enterprise,address,credit_limit,pool_limit,currency\nA,Here,500,,RUB\nB,,,0,RUB\nC,,30,,EUR",
  };

  it("offers no amount as if it were in that one, and loses none", async () => {
    const options = { settings: { model: "offset" }, answers: { currency: "RUB" } };
    const ledger = await ledgerOf(await next(await issued(files, options)), {}, { currency: "EUR" });
    expect(["A", "C"].map((name) => terms(ledger, name)["credit-limit"])).toEqual(["0", "30"]);
    expect(terms(ledger, "B")["pool-limit"]).toBe("0");
    expect(ledger.enterprises.address.at(ledger.enterprises.key.indexOf("A"))).toBe("Here");
  });

  it.each([
    ["RUB", null, "EUR", null, true],
    ["RUB", null, "RUB", "thousands", true],
    [null, null, "EUR", null, false],
    ["RUB", null, "RUB", null, false],
  ])("tells %s %s from %s %s: %s", (currency, scale, now, nowScale, differs) => {
    expect(isOtherUnit({ currency, scale }, { currency: now, scale: nowScale })).toBe(differs);
  });

  it("drops the pool and the edits that hold amounts, but no ban", () => {
    const edit = (kind, value) => ({ kind, enterprise: { key: "A" }, value });
    const edits = [edit("pool-limit", "0"), edit("loan-cost", "2"), edit("own-funds", "5")];
    expect(withoutAmounts({ settings: { pool: "500" }, edits })).toEqual({
      settings: { pool: "0" },
      edits: edits.slice(0, 2),
    });
    expect(withoutAmounts({ settings: { pool: "1%" }, edits: edits.slice(0, 2) })).toBeNull();
  });
});
