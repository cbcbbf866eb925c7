// Settings and what-if edits, as they are stored.
import { z } from "zod";
import { TERM_EDIT_KINDS, type Edit } from "../analysis/whatIf/edit";
import { parseUnits } from "../ledger/money";
import { MODEL_NAMES } from "../models/model";
import {
  isValidSetting,
  SETTING_NAMES,
  SETTINGS,
  type Setting,
  type Settings,
  type SettingSpec,
} from "../models/settings";

export const decimal = z.string().refine((text) => parseUnits(text, 0) !== null);

/** A number that a model refuses is saved all the same, for the user to correct. */
function settingSchema(name: Setting): z.ZodType<string> {
  return SETTINGS[name].type === "rate" ? decimal : z.string().refine((text) => isValidSetting(name, text));
}

export const settings = z.object({
  model: z.enum(MODEL_NAMES).nullable(),
  ...Object.fromEntries(
    SETTING_NAMES.map((name) => {
      const spec: SettingSpec = SETTINGS[name];
      return [name, settingSchema(name).default(spec.formerly ?? spec.default)];
    }),
  ),
}) as unknown as z.ZodType<Settings>;

export const enterprise = z.object({ key: z.string(), taxId: z.string(), name: z.string() });
const debt = z.object({
  debtor: enterprise,
  creditor: enterprise,
  amount: decimal,
  currency: z.string().optional(),
  id: z.string(),
  document: z.string().optional(),
  row: z.int().min(0),
});
const group = z.object({
  by: z.string(),
  names: z.array(z.string()).readonly(),
  members: z.array(enterprise).readonly().optional(),
});
const debts = z.array(debt).readonly();
const factor = z.int().min(1);
const cutsPool = z.literal(true).optional();

export const withdrawal = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("leave-out-enterprise"), enterprise, cutsPool }),
  z.object({ kind: z.literal("leave-out-debt"), debt, cutsPool }),
  z.object({ kind: z.literal("leave-out-group"), group }),
  z.object({ kind: z.literal("leave-out-debts"), debts }),
]);
export const edit = z.discriminatedUnion("kind", [
  ...withdrawal.options,
  z.object({ kind: z.enum(TERM_EDIT_KINDS), enterprise, value: decimal.or(z.literal("")) }),
  z.object({ kind: z.literal("purchase"), enterprise, seller: enterprise, value: decimal }),
  z.object({ kind: z.literal("debt-priority"), debt, value: decimal }),
  z.object({ kind: z.literal("only-group"), group }),
  z.object({ kind: z.literal("group-priority"), group, factor }),
  z.object({ kind: z.literal("debts-priority"), debts, factor }),
]) satisfies z.ZodType<Edit>;
