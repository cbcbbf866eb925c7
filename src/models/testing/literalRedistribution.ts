import { LinearProgram, type Sum } from "../../flow/testing/linearProgram";
import type { Tables } from "../../ledger/testing/ledgerOf";
import { FIRMS } from "./randomTables";

/** The program as the manual states it, with a variable for every pair. */
export function literalRedistribution({ debts = [], limits = [], enterprises = {} }: Tables, rule: string) {
  const program = new LinearProgram();
  const pairs = FIRMS.flatMap((debtor) =>
    FIRMS.filter((other) => other !== debtor).map((creditor) => {
      const isPair = (row: unknown[]) => row[0] === debtor && row[1] === creditor;
      const before = debts.filter(isPair).reduce((sum, row) => sum + row[2], 0);
      const unlisted = { any: Infinity, partners: before > 0 ? Infinity : 0, none: before }[rule];
      const [, , limit = unlisted, cost = 1] = limits.find(isPair) ?? [];
      return { debtor, creditor, before, cost, after: program.variable(0, limit) };
    }),
  );
  for (const firm of FIRMS) {
    const sign = (pair: (typeof pairs)[0]) => Number(pair.debtor === firm) - Number(pair.creditor === firm);
    const netDebt = pairs.reduce((sum, pair) => sum + sign(pair) * pair.before, 0);
    program.require(
      pairs.map((pair) => [sign(pair), pair.after]),
      "=",
      netDebt,
    );
    const owes: Sum = pairs.filter((pair) => pair.debtor === firm).map((pair) => [1, pair.after]);
    const { debtLimit } = enterprises[firm];
    if (debtLimit !== undefined) program.require(owes, "<=", debtLimit);
  }
  return { program, pairs, cost: program.settle(pairs.map((pair) => [pair.cost, pair.after])) };
}
