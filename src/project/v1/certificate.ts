/*
 * Version 1 saved a plan as the flow on each arc of its model's network, in the order in which it made the arcs.
 * This folder walks that order and builds no network. It must never change, whatever the models do.
 */
import type { Ledger } from "../../ledger/ledger";
import { MODELS, type Model } from "../../models/model";
import type { CirculationPlan, Plan } from "../../models/plan";
import type { Settings } from "../../models/settings";
import { ProjectError } from "../problems";
import { V1_CERTIFICATE_PART, type TakeArcs } from "./parts";
import { readRedistribution } from "./redistribution";
import { readSettlement } from "./settlement";

/** Throws a `ProjectError` for bytes that are no flow of this ledger. The plan has not been checked yet. */
export async function decodeV1Plan(
  blob: Blob,
  ledger: Ledger,
  model: Model,
  { newDebts }: Settings,
): Promise<Plan> {
  const { flow, routed } = await listsIn(blob);
  const isKnown = (debtor: number): boolean => debtor in ledger.enterprises.key;
  if (!flow.every((units) => Number.isSafeInteger(units) && units >= 0) || !routed.every(isKnown))
    throw damaged();
  const { take, isDone } = cursorOver(flow);
  const plan =
    model === "redistribution"
      ? readRedistribution(take, ledger, newDebts, [...routed])
      : readSettlement(take, ledger, MODELS[model]);
  if (!isDone()) throw damaged();
  return plan;
}

export async function decodeV1Circulation(blob: Blob): Promise<CirculationPlan> {
  return { kind: "circulation", flow: (await listsIn(blob)).flow };
}

/** Lists of doubles, each after its length: the flow, the debtors routed through the tree, then the potentials. */
async function listsIn(blob: Blob): Promise<Record<"flow" | "routed", Float64Array>> {
  if (blob.size % Float64Array.BYTES_PER_ELEMENT !== 0) throw damaged();
  const { take } = cursorOver(new Float64Array(await blob.arrayBuffer()));
  return { flow: take(take(1)[0]), routed: take(take(1)[0]) };
}

function cursorOver(values: Float64Array): { take: TakeArcs; isDone: () => boolean } {
  let next = 0;
  const take: TakeArcs = (count) => {
    if (!Number.isInteger(count) || count < 0 || next + count > values.length) throw damaged();
    return values.subarray(next, (next += count));
  };
  return { take, isDone: () => next === values.length };
}

function damaged(): ProjectError {
  return new ProjectError({ code: "altered", part: V1_CERTIFICATE_PART });
}
