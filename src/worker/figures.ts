import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { ledgerIn, perRound } from "./session";

export const figuresOf = perRound((round) => {
  const { plan } = round.outcome;
  if (plan.kind === "circulation") throw new Error("A bare network has no enterprises");
  return enterpriseFigures(ledgerIn(round), plan);
});
