// A rival is the optimum of a slightly different round. It is feasible in the true one, and its proof is nearly valid.
import fc from "fast-check";
import { expect, it } from "vitest";
import { sumUnits } from "../ledger/money";
import { ledgerOf, type DebtRow, type Tables } from "../ledger/testing/ledgerOf";
import { checkPlan } from "./checkPlan";
import { isSettlement, MODEL_NAMES, MODELS, type Parts } from "./model";
import type { Solved } from "./outcome";
import { PLACES, type Proof } from "./proof";
import { auditRedistribution } from "./redistribution/auditRedistribution";
import { DEFAULT_SETTINGS, SETTINGS, type Settings } from "./settings";
import { auditSettlement } from "./settlement/auditSettlement";
import { resolveTerms } from "./terms";
import { randomTables } from "./testing/randomTables";
import { solveTables } from "./testing/solveTables";
import { verdictOf } from "./testing/writtenPlans";

/** Each keeps every row in its place, and allows nothing that the true round forbids. */
type Variation = (tables: Required<Tables>) => [Tables, Partial<Settings>?];

const everyOther = <Row extends unknown[]>(rows: Row[], place: number, value: number) =>
  rows.map((row, at) => (at % 2 === 0 ? (row.with(place, value) as Row) : row));

const everyEnterprise = (
  { enterprises }: Required<Tables>,
  change: (own: Required<Tables>["enterprises"][string]) => object,
) => ({
  enterprises: Object.fromEntries(
    Object.entries(enterprises).map(([name, own]) => [name, { ...own, ...change(own) }]),
  ),
});

const SETTLEMENT_VARIATIONS: Record<keyof Parts, Record<string, Variation>> = {
  debts: {
    "lighter debts": ({ debts }) => [{ debts: everyOther(debts, 3, 0) }],
    "heavier debts": ({ debts }) => [{ debts: everyOther(debts, 3, 50) }],
    "smaller debts": ({ debts }) => [
      { debts: debts.map((row) => row.with(2, Math.max(row[2] - 1, row[4] ?? 1)) as DebtRow) },
    ],
  },
  loans: {
    "a smaller pool": () => [{}, { pool: "3" }],
    "no targeted credit": (tables) => [everyEnterprise(tables, () => ({ creditLimit: 0 }))],
    "loans a shade cheaper": () => [{}, { loanCost: "0.9999" }],
    "dearer loans": () => [{}, { loanCost: "3" }],
  },
  barter: {
    "other weights of offers": ({ supply, demand }) => [
      { supply: everyOther(supply, 4, 9), demand: everyOther(demand, 4, 0) },
    ],
    "barter worth a shade more than nothing": () => [{}, { alpha: "0.0001" }],
    "fewer sellers": ({ supply }) => [{ supply: everyOther(supply, 2, 0) }],
    "fewer buyers": ({ demand }) => [{ demand: everyOther(demand, 2, 0) }],
    "lower bids": ({ demand }) => [{ demand: everyOther(demand, 3, 1) }],
    "no routes between locations": ({ routes }) => [{ routes: routes?.filter(([from, to]) => from === to) }],
  },
};

const variationsOf = (parts: Parts): Record<string, Variation> =>
  Object.assign({}, ...Object.entries(SETTLEMENT_VARIATIONS).map(([part, own]) => parts[part] && own));

const REDISTRIBUTION_VARIATIONS: Record<string, Variation> = {
  "dearer pairs": ({ limits }) => [{ limits: everyOther(limits, 3, 5) }],
  "free pairs": ({ limits }) => [{ limits: everyOther(limits, 3, 0) }],
  "barred pairs": ({ limits }) => [{ limits: everyOther(limits, 2, 0) }],
  "no new debts": () => [{}, { newDebts: "none" }],
  "tighter debt limits": (tables) => [
    everyEnterprise(tables, ({ debtLimit = 60 }) => ({ debtLimit: Math.min(debtLimit, 60) })),
  ],
};

/** The criteria of a feasible plan, in order, each to be minimised. */
function scoresOf(tables: Tables, settings: Settings, { plan, model }: Solved): bigint[] {
  const ledger = ledgerOf(tables);
  const terms = resolveTerms(ledger, model, settings);
  if (plan.kind === "settlement") {
    const barter = terms.alpha === 0 ? sumUnits(plan.deliveries.value) : 0;
    return [
      -auditSettlement(ledger, terms, plan).objective,
      BigInt(sumUnits(plan.loans.cash)),
      BigInt(barter),
    ];
  }
  if (plan.kind !== "redistribution") throw new Error(plan.kind);
  const { debtor, creditor, cost } = ledger.limits;
  const isFree = (row: number) =>
    cost.some(
      (each, at) => each === 0 && debtor[at] === plan.debtor[row] && creditor[at] === plan.creditor[row],
    );
  return [
    auditRedistribution(ledger, terms, plan),
    BigInt(sumUnits(plan.amount.filter((_, row) => isFree(row)))),
  ];
}

/** Proofs of the right shape, so that only their prices can fail. */
function proofsToTry(best: Proof, own: Proof, noise: number[]): Proof[] {
  const repriced = (step: bigint, price: (rank: number, place: string, row: number) => number): Proof => ({
    step,
    prices: best.prices.map((prices, rank) => ({
      ...prices,
      ...Object.fromEntries(
        PLACES.map((place) => [place, prices[place]?.map((_, row) => price(rank, place, row))]),
      ),
    })),
  });
  const of = (proof: Proof) => (rank: number, place: string, row: number) =>
    proof.prices[rank]?.[place][row] ?? 0;
  const random = (rank: number, place: string, row: number) =>
    noise[(rank + place.length + row) % noise.length];
  return [
    best,
    repriced(own.step, of(own)),
    repriced(best.step, () => 0),
    repriced(best.step, random),
    repriced(best.step, (rank, ...where) => (rank === 0 ? of(best) : random)(rank, ...where)),
    repriced(own.step, (...where) => of(own)(...where) + random(...where)),
  ];
}

const rounds = fc.record({
  tables: randomTables,
  noise: fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 11, maxLength: 11 }),
  alpha: fc.constantFrom("0", "1"),
});

const CASES: [string, Partial<Settings>, Record<string, Variation>][] = [
  ...MODEL_NAMES.filter(isSettlement).map((model) => [
    model,
    { model, pool: "40" },
    variationsOf(MODELS[model]),
  ]),
  ...SETTINGS.newDebts.choices.map((newDebts) => [
    `redistribution with the rule ${newDebts}`,
    { model: "redistribution", newDebts },
    REDISTRIBUTION_VARIATIONS,
  ]),
];

it.each(CASES)(
  "under %s, no prices prove a worse plan, and the best plan's prove its equals",
  (_, chosen, variations) => {
    let worse = 0;
    const property = fc.property(rounds, ({ tables, noise, alpha }) => {
      const settings = { ...DEFAULT_SETTINGS, ...chosen, alpha, shares: "any" };
      const ledger = ledgerOf(tables);
      const best = solveTables(tables, settings);
      expect(verdictOf(best)).toMatch(/^(optimal|infeasible)$/);
      if (best.status !== "optimal") return;
      const bestScores = scoresOf(tables, settings, best);

      for (const [name, vary] of Object.entries(variations)) {
        const [changes, otherSettings] = vary(tables);
        const rival = solveTables({ ...tables, ...changes }, { ...settings, ...otherSettings });
        if (rival.status !== "optimal") continue;
        const verdictWith = (proof: Proof) =>
          verdictOf(checkPlan(ledger, settings, { plan: rival.plan, proof }));
        if (scoresOf(tables, settings, rival).join() === bestScores.join()) {
          expect(verdictWith(best.proof), name).toBe("optimal");
          continue;
        }
        worse++;
        for (const proof of proofsToTry(best.proof, rival.proof, noise))
          expect(verdictWith(proof), name).toMatch(/better|loses/);
      }
    });
    fc.assert(property, { seed: 2016, numRuns: 25 });
    expect(worse).toBeGreaterThan(5);
  },
);
