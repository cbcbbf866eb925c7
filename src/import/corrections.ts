import { z } from "zod";
import { SCALES } from "../ledger/money";
import { partySchema } from "./party";

const day = z.string().regex(/^(\d{4}-\d\d-\d\d)?$/);

/** The amount is exact decimal text. The others may be empty, and dates are `YYYY-MM-DD`. */
const statedDebt = z.object({
  debtor: partySchema,
  creditor: partySchema,
  amount: z.string().regex(/^\d{1,16}(\.\d{1,6})?$/),
  document: z.string(),
  date: day,
  due: day,
});

/** The organiser's word on one debt. It holds against anything in the files, which stay as they are. */
export const correctionSchema = z.object({
  /** The debt as the files give it. Its own id and its line tell it from equal ones. Null for a debt that is added. */
  before: statedDebt.extend({ id: z.string(), line: z.int().min(0).optional() }).nullable(),
  /** An amount of 0 strikes the debt out. */
  after: statedDebt,
  /** What the amounts are counted in. */
  unit: z.object({ scale: z.enum(SCALES).nullable(), currency: z.string().nullable() }),
  reason: z.string(),
});

export type StatedDebt = z.infer<typeof statedDebt>;
export type Correction = z.infer<typeof correctionSchema>;
