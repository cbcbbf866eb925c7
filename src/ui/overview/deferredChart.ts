import { deferred } from "../kit/deferred";

export const CurveChart = deferred(async () => (await import("./CurveChart")).CurveChart);
