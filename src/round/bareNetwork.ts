// From a bare network to its flow: by solving, or from its certificate.
import type { OnProgress } from "../base/progress";
import type { Network } from "../flow/network";
import type { ProvedPlan } from "../models/checkPlan";
import { checkCirculation, solveCirculation } from "../models/circulation";
import type { CirculationPlan } from "../models/plan";
import type { Settings } from "../models/settings";
import type { Choices } from "../project/project";
import { decodeCertificate } from "../project/snapshot/certificate";
import type { Snapshot } from "../project/snapshot/snapshot";
import type { LoadedNetwork, NetworkRun, SolvedNetworkRun } from "../tables/bareNetwork";
import { hasPlan } from "../tables/run";
import { certificateIn, orUnproved } from "./run";

export function solveNetworkRun(
  loaded: LoadedNetwork,
  { settings, edits }: Choices,
  onProgress: OnProgress,
): NetworkRun {
  return { loaded, settings, edits, outcome: solveCirculation(loaded.network, settings, onProgress) };
}

/** Returns exactly the flow that was saved, checked again. If that fails, it throws a `ProjectError`. */
export async function restoreNetworkRun(
  loaded: LoadedNetwork,
  { settings, edits }: Choices,
  snapshot: Snapshot,
): Promise<SolvedNetworkRun> {
  const { network } = loaded;
  const certificate = certificateIn(snapshot);
  const saved =
    snapshot.version === 1
      ? await provedV1Flow(certificate, network, settings)
      : await decodeCertificate(certificate);
  return { loaded, settings, edits, outcome: orUnproved(checkCirculation(network, settings, saved)) };
}

/** A flow stays the best under any settings, though they may name a model that refuses it. */
export function networkWithChoices(
  run: NetworkRun,
  { settings, edits }: Choices,
  onProgress: OnProgress,
): NetworkRun {
  if (!hasPlan(run)) return solveNetworkRun(run.loaded, { settings, edits }, onProgress);
  return { ...run, settings, edits, outcome: checkCirculation(run.loaded.network, settings, run.outcome) };
}

/** As with a ledger, the solver's prices prove the flow that version 1 saved. */
async function provedV1Flow(
  certificate: Blob,
  network: Network,
  settings: Settings,
): Promise<ProvedPlan<CirculationPlan>> {
  const { decodeV1Circulation } = await import("../project/v1/certificate");
  const { proof } = orUnproved(solveCirculation(network, settings));
  return { plan: await decodeV1Circulation(certificate), proof };
}
