import { deliveries, goods } from "./barter";
import { changes, enterprises } from "./enterprises";
import { flows } from "./flows";
import { loans } from "./loans";
import { newDebts } from "./newDebts";
import { offsets, offsetsAs } from "./offsets";

export const PLAN_TABLES = {
  offsets,
  debts: offsetsAs("debtor"),
  claims: offsetsAs("creditor"),
  loans,
  deliveries,
  goods,
  newDebts,
  flows,
  enterprises,
  changes,
};
