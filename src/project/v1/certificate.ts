/*
 * Version 1 saved a plan as the flow on each arc of its model's network, in the order in which it made the arcs.
 * This folder walks that order and builds no network. It must never change, whatever the models do.
 */
import type { Input } from "../../ledger/ledger";
import { MODELS, type Model } from "../../models/model";
import type { Plan } from "../../models/plan";
import type { Settings } from "../../models/settings";
import { ProjectError } from "../problems";
import { V1_CERTIFICATE_PART, type TakeArcs } from "./parts";
import { readRedistribution } from "./redistribution";
import { readSettlement } from "./settlement";

/** Throws a `ProjectError` for bytes that are no flow of this input. The plan has not been checked yet. */
export async function decodeV1Plan(
  blob: Blob,
  input: Input,
  model: Model,
  { newDebts }: Settings,
): Promise<Plan> {
  const damaged = (): ProjectError => new ProjectError({ code: "altered", part: V1_CERTIFICATE_PART });
  if (blob.size % Float64Array.BYTES_PER_ELEMENT !== 0) throw damaged();
  // Lists of doubles, each after its length: the flow, the debtors routed through the tree, then the potentials.
  let rest: Float64Array = new Float64Array(await blob.arrayBuffer());
  const take: TakeArcs = (count) => {
    if (!Number.isInteger(count) || count < 0 || count > rest.length) throw damaged();
    const taken = rest.subarray(0, count);
    rest = rest.subarray(count);
    return taken;
  };
  const flow = take(take(1)[0]);
  const routed = take(take(1)[0]);
  if (input.kind === "network") return { kind: "circulation", flow };

  const { ledger } = input;
  const isKnown = (debtor: number): boolean => debtor in ledger.enterprises.key;
  if (!flow.every((units) => Number.isSafeInteger(units) && units >= 0) || !routed.every(isKnown))
    throw damaged();
  rest = flow;
  const plan =
    model === "redistribution"
      ? readRedistribution(take, ledger, newDebts, [...routed])
      : readSettlement(take, ledger, MODELS[model]);
  if (rest.length > 0) throw damaged();
  return plan;
}
