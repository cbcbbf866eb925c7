import type { Input } from "../ledger/input";
import { reduceCirculation } from "./circulation";
import { reduceRedistribution } from "./redistribution/reduceRedistribution";
import type { Reduction } from "./reduction";
import { SolveError } from "./solveError";
import type { Model, Settings } from "./settings";
import { reduceSettlement } from "./settlement/reduceSettlement";
import { resolveTerms } from "./terms";

/**
 * The same arguments always give the same network, which is what lets a saved certificate be checked later.
 * A table that is absent counts as empty, so a model always has a plan, if only the empty one.
 */
export function reduce(input: Input, model: Model, settings: Settings, routedDebtors: Int32Array): Reduction {
  if (model === "circulation") {
    if (input.kind !== "network") throw new SolveError({ code: "missing-table", model, table: "network" });
    return reduceCirculation(input.network);
  }
  if (input.kind !== "ledger") {
    throw new SolveError({ code: "missing-table", model, table: model === "barter" ? "goods" : "debts" });
  }
  const { ledger } = input;
  return model === "redistribution"
    ? reduceRedistribution(ledger, settings.newDebts, routedDebtors)
    : reduceSettlement(ledger, resolveTerms(ledger, model, settings));
}
