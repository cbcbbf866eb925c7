import { describe, expect, it } from "vitest";
import { debtId } from "../../ledger/debts";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { solved } from "../testing/ledgers";
import { applyEdits } from "./applyEdits";
import { debtRef, enterpriseRef, withEdit } from "./edit";

const debts = [
  ["A", "B", 10],
  ["B", "A", 7],
  ["B", "C", 5],
  ["C", "A", 5],
  ["B", "C", 5],
];
const ledger = ledgerOf({
  debts,
  supply: [["C", "coal", 4]],
  demand: [["A", "coal", 4]],
  enterprises: { C: { creditLimit: 3 } },
});
const withoutC = { kind: "leave-out-enterprise", enterprise: enterpriseRef(ledger, 2) };
const idsOf = ({ debts }) => Array.from({ length: debts.count }, (_, row) => debtId(debts, row));

describe("leaving out", () => {
  it("takes an enterprise's debts, offers and credit with it", () => {
    const edited = applyEdits(ledger, [withoutC]);
    expect(idsOf(edited.ledger)).toEqual(["1", "2"]);
    expect([edited.ledger.supply.count, edited.ledger.demand.count]).toEqual([0, 1]);
    expect([...edited.ledger.enterprises.creditLimit]).toEqual([0, 0, 0]);
    expect(edited.effects).toEqual({
      applied: [true],
      missing: [0],
      enterprisesLeftOut: [2],
      debtsLeftOut: 3,
      amountLeftOut: 15,
    });
  });

  it("takes the chosen one of identical debts, and the rest keep their numbers", () => {
    const edited = applyEdits(ledger, [
      { kind: "leave-out-debt", debt: debtRef(ledger, 4) },
      { kind: "leave-out-debt", debt: debtRef(ledger, 0) },
    ]);
    expect(idsOf(edited.ledger)).toEqual(["2", "3", "4"]);
  });

  it("keeps redistribution from passing debt through the enterprise", () => {
    const dear = ledgerOf({
      debts: [
        ["A", "B", 10],
        ["B", "C", 1],
      ],
      limits: [["A", "B", Infinity, 5]],
    });
    const edited = applyEdits(dear, [withoutC]).ledger;
    const { plan } = solved(edited, { model: "redistribution" });
    expect([[...plan.debtor], [...plan.creditor], [...plan.amount]]).toEqual([[0], [1], [10]]);
  });
});

it("changes a priority and a credit limit in a copy", () => {
  const before = structuredClone(ledger);
  const edited = applyEdits(ledger, [
    { kind: "debt-priority", debt: debtRef(ledger, 1), value: "2.5" },
    { kind: "credit-limit", enterprise: enterpriseRef(ledger, 0), value: "40" },
  ]).ledger;
  expect([...edited.debts.weight]).toEqual([10_000, 25_000, 10_000, 10_000, 10_000]);
  expect([...edited.enterprises.creditLimit]).toEqual([40, 0, 3]);
  expect(ledger).toEqual(before);
});

it("finds its subject in other files, and reports when it is missing", () => {
  const other = ledgerOf({
    debts: [
      ["D", "A", 1],
      ["B", "A", 7],
      ["A", "B", 10],
    ],
  });
  const edited = applyEdits(other, [{ kind: "leave-out-debt", debt: debtRef(ledger, 0) }, withoutC]);
  expect([...edited.ledger.debts.amount]).toEqual([1, 7]);
  expect(edited.effects.applied).toEqual([true, false]);
});

it("keeps only the latest edit of one kind to one subject", () => {
  const limit = (value) => ({ kind: "credit-limit", enterprise: withoutC.enterprise, value });
  expect(withEdit([limit("1"), withoutC], limit("2"))).toEqual([withoutC, limit("2")]);
});
