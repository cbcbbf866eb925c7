// Plays six months of an economy through real rounds, and checks each.

import { expect } from "vitest";
import { DEDUCTIONS } from "../../../import/trail";
import { withLaterFiles } from "../../../project/sources";
import { CATALOGS } from "../../../wording/catalogs";
import { lastEditionOf } from "../../editions";
import { nextRound } from "../../next";
import { solveOrRestore } from "../../plan";
import { quietly, workOf } from "../rounds";
import { debtsIn, isByDocument, type LedgerDebt } from "./compare";
import { Dice } from "./dice";
import { Economy, MONTHS, owedOn, sum } from "./economy";
import { filesOf } from "./files";
import { answered, corrected, isBeyondAnswers, readAgainst, wasInDoubt } from "./organiser";

/** How a round has come to the truth. */
export type Ending = "unasked" | "answered" | "corrected";

export async function playSeries(seed: number, isTidy: boolean): Promise<Ending[]> {
  const dice = new Dice(seed);
  const economy = new Economy(dice, isTidy);
  const endings: Ending[] = [];
  let work = workOf({}, { settings: { model: "offset" } });
  for (const month of MONTHS) {
    economy.nextMonth();
    const place = `seed ${seed}, ${month}`;
    const files = filesOf(economy, dice);
    const added = files.map(({ name, text }) => ({ name, blob: new Blob([text]) }));
    const { files: all, answers } = withLaterFiles(work.project.sources, added);
    const hasEuros = economy.invoices.some((each) => each.currency === "EUR" && owedOn(each) > 0);
    const currency = hasEuros && dice.chance(25) ? "EUR" : "RUB";

    const first = await readAgainst({ files: all, answers: { ...answers, currency } }, economy);
    if (isTidy) expect(first.report.doubts, `${place}: tidy files raise no doubt`).toEqual([]);
    const tried = [];
    let reading = await answered(first, files, economy, tried);
    const isStuck = reading !== first && reading.wrong.length > 0;
    if (isStuck && reading.wrong.every((pair) => isBeyondAnswers(pair, economy) && wasInDoubt(pair, tried)))
      reading = await readAgainst(corrected(reading, economy), economy);
    expectTruth(reading, place);
    const reordered = inOtherOrder(reading.sources, dice);
    expectTruth(await readAgainst(reordered, economy), `${place}, in another order`);
    endings.push(isStuck ? "corrected" : reading === first ? "unasked" : "answered");

    work = { ...work, project: { ...work.project, sources: reading.sources } };
    const input = { kind: "ledger", ledger: reading.ledger };
    const planned = await solveOrRestore(
      { input, report: reading.report },
      work.project,
      work.snapshot,
      quietly,
    );
    const issued = lastEditionOf(work, planned);
    const { ledger, outcome } = issued.edition;
    debtsIn(ledger, economy).forEach((debt, row) => setOff(debt, outcome.plan.settled[row], economy, place));
    work = await nextRound(issued.work, issued.edition, { date: "" }, CATALOGS.en);
  }
  return endings;
}

function expectTruth({ wrong, report, ledger }, place: string): void {
  const pairs = wrong.map(({ firms, currency }) => `${firms.map(({ name }) => name)} ${currency}`);
  expect(pairs, `${place}: the ledger is the truth`).toEqual([]);
  expect(report.doubts, `${place}: no doubt is left`).toEqual([]);
  const cents = (name: string) => Number(report.trail.account[name].replace(".", ""));
  expect(
    cents("read") - sum(DEDUCTIONS.map(cents)) + cents("corrected"),
    `${place}: the account adds up`,
  ).toBe(sum([...ledger.debts.amount]));
}

/** "Earlier" and "later" go by the order of files, so an answer of that kind keeps them in theirs. */
function inOtherOrder({ files, answers }, dice: Dice) {
  const hasVersions = Object.values(answers.tables).some(({ versions }) => versions);
  const isOurs = ({ name }) => answers.tables[name]?.earlier;
  const others = files.filter((file) => !isOurs(file));
  return { answers, files: [...(hasVersions ? others : dice.shuffled(others)), ...files.filter(isOurs)] };
}

/** A balance is set off against the oldest invoices. */
function setOff(
  { debtor, creditor, currency, invoice }: LedgerDebt,
  cents: number,
  economy: Economy,
  place: string,
) {
  const others = isByDocument([debtor, creditor]) ? [] : economy.between(debtor, creditor, currency);
  let rest = cents;
  for (const each of [...(invoice ? [invoice] : []), ...others]) {
    const amount = Math.min(rest, owedOn(each));
    if (amount > 0) each.setOffs.push({ month: economy.month, amount });
    rest -= amount;
  }
  expect(rest, `${place}: nothing is set off above its face value`).toBe(0);
}
