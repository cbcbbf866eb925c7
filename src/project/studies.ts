// What the user has asked the studies of a round. It is saved, and the answers are worked out again.
import { z } from "zod";
import { NO_PINS, type Pins } from "../analysis/studies/invitations/pins";
import type { EnterpriseRef } from "../analysis/whatIf/edit";
import { BY_INVITATION } from "../analysis/whatIf/groupRef";
import { SCALES, type Unit } from "../ledger/money";
import { decimal, edit, enterprise, settings } from "./choicesSchema";
import { withdrawalsBeyond } from "./issued";
import type { Choices } from "./project";
import { isOtherUnit, withoutAmounts } from "./units";

export interface Scenario extends Choices {
  readonly name: string;
  /** Of the amounts among its settings and edits. */
  readonly unit: Unit;
}

export const MOST_SCENARIOS = 6;

/** None of it changes the plan. */
export interface Studies {
  /** How many to invite. Null leaves that to the curve. */
  readonly invited: number | null;
  readonly pins: Pins<EnterpriseRef>;
  /** The chance that an enterprise refuses, as decimal text from 0 to 100. */
  readonly refusalPercent: string;
  /** Whether the report and the slides have each study. Absent until the user has made it. */
  readonly reported: { readonly invitations?: boolean; readonly refusals?: boolean };
  readonly scenarios: readonly Scenario[];
  /** The place of the scenario that the others are measured from. */
  readonly base: number;
}

export const NO_STUDIES: Studies = {
  invited: null,
  pins: NO_PINS,
  refusalPercent: "10",
  reported: {},
  scenarios: [],
  base: 0,
};

const enterprises = z.array(enterprise).readonly();
const scenario = z.object({
  name: z.string(),
  settings,
  edits: z.array(edit).readonly(),
  unit: z.object({ scale: z.enum(SCALES).nullable(), currency: z.string().nullable() }),
});

export const studiesSchema = z
  .object({
    invited: z.int().min(0).nullable(),
    pins: z.object({ agreed: enterprises, barred: enterprises }),
    refusalPercent: decimal.refine((text) => Number(text) <= 100),
    reported: z.object({ invitations: z.boolean().optional(), refusals: z.boolean().optional() }),
    scenarios: z.array(scenario).max(MOST_SCENARIOS).readonly(),
    base: z.int().min(0),
  })
  .refine(({ base, scenarios }) => base < Math.max(scenarios.length, 1)) satisfies z.ZodType<Studies>;

export function isSameChoice(one: Choices, other: Choices): boolean {
  return withdrawalsBeyond(one, other)?.length === 0;
}

/** Amounts are never converted. If the files have changed their unit since, the scenario holds without them. */
export function choicesOf({ settings, edits, unit }: Scenario, now: Unit): Choices {
  return (isOtherUnit(unit, now) && withoutAmounts({ settings, edits })) || { settings, edits };
}

/** The base stays the same scenario, unless that is the one that goes. */
export function withoutScenario(studies: Studies, place: number): Studies {
  const { scenarios, base } = studies;
  return {
    ...studies,
    scenarios: scenarios.filter((_, i) => i !== place),
    base: place === base ? 0 : base - Number(place < base),
  };
}

/** A list is sought among everyone, whichever list is being tried. */
export function uninvited({ settings, edits }: Choices): Choices {
  return { settings, edits: edits.filter((edit) => !("group" in edit && edit.group.by === BY_INVITATION)) };
}
