import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { ledgerIn, ledgerPlanIn, perRound } from "./session";

export const figuresOf = perRound((round) => enterpriseFigures(ledgerIn(round), ledgerPlanIn(round)));
