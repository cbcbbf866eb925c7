import { balancing } from "./balancing";
import { changes } from "./changes";
import { cycleSteps } from "./cycles";
import { deliveries } from "./deliveries";
import { excluded } from "./excluded";
import { loans } from "./loans";
import { matches } from "./matches";
import { newDebts } from "./newDebts";
import { offsets } from "./offsets";
import { positions } from "./positions";
import { remainingDebts } from "./remainingDebts";

/** In the order in which they are written. Files, sheets, downloads and certified plans all follow from this. */
export const RESULT_TABLES = [
  offsets,
  loans,
  deliveries,
  balancing,
  newDebts,
  positions,
  excluded,
  matches,
  changes,
  cycleSteps,
  remainingDebts,
];

/** A bare network has only its flows. */
export type ResultTableName = (typeof RESULT_TABLES)[number]["name"] | "flows";
