import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { ledgerIn, ledgerPlanIn, perRun } from "./session";

export const figuresOf = perRun((round) => enterpriseFigures(ledgerIn(round), ledgerPlanIn(round)));
