import { expect, it } from "vitest";
import { drawnArrows } from "../analysis/network/arrows";
import { rowsIn } from "../export/testing/contents";
import { Outputs } from "../export/outputs";
import { NO_PARTICULARS } from "../export/particulars";
import { picturesOf } from "../tables/run";
import { createTranslator } from "../wording/translator";
import { Anonymiser } from "./anonymise";
import { amended, issued, numberOf } from "./testing/issued";

/** The mine barters with the farm, which pays it 10, and evenly with the mill. */
const first = await issued({
  "goods.csv": `enterprise,good,unit,supply,demand,price,lot
Mine,coal,t,30,,50,10
Farm,coal,t,,20,50,10
Mill,coal,t,,10,50,10
Farm,grain,t,16.5,,60,16.5
Mine,grain,t,,16.5,60,16.5
Mill,timber,m3,10,,50,5
Mine,timber,m3,,10,50,5`,
  "firms.csv": "enterprise,location\nMine,Northam\nFarm,Southam\nMill,Southam",
});

function textOf(run, order) {
  const outputs = new Outputs(run, null);
  const head = outputs.documentContext(
    { particulars: NO_PARTICULARS, fictional: false },
    createTranslator("en"),
  );
  return [...outputs.document(order, head).chunks].join("");
}

it("a notice gives the quantities that remain, and the payments", () => {
  const { edition } = amended(first, "Mill", "reduce");
  expect(rowsIn(textOf(edition, { kind: "amendment", enterprise: numberOf(first, "Mine") }))).toEqual(
    expect.arrayContaining([
      "coal|Northam – Southam|t|20|50.00|1,000.00",
      "Farm|10.00",
      "Total|1,000.00|Total|1,000.00",
    ]),
  );
});

it("hidden names hide where goods go, and who pays", () => {
  const words = { enterprise: "Firm", location: "Place", group: "Group", document: "Paper" };
  const run = new Anonymiser(first.edition.loaded.ledger, words).run(first.edition);
  const text = textOf(run, { kind: "agreement" });
  expect(text).toContain("Place 1 – Place 2");
  expect(text).not.toMatch(/Northam|Southam|Mine|Farm|Mill/);
});

it("a balancing payment is drawn from its payer, only around one enterprise, and leaves no debt", () => {
  const [farm, mine, mill] = ["Farm", "Mine", "Mill"].map((name) => numberOf(first, name));
  const payments = (focus, moment) =>
    drawnArrows(picturesOf(first.edition).of(focus), moment, null).filter(
      ({ stroke }) => stroke === "balancing",
    );
  const around = { kind: "around", enterprise: farm };
  expect(payments(around, "settled")).toMatchObject([{ source: farm, target: mine, amount: 1000 }]);
  expect(payments(around, "after")).toEqual([]);
  expect(payments({ kind: "among", nodes: [farm, mine, mill] }, "settled")).toEqual([]);
});
