import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { ledgerIn, ledgerPlanIn, perRun } from "./session";

export const figuresOf = perRun((run) => enterpriseFigures(ledgerIn(run), ledgerPlanIn(run)));
