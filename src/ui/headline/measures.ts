import { HEADLINE } from "../../tables/headline";

/** The totals by which two plans are compared. */
export const MEASURES = (["cleared", "borrowed", "barter"] as const).map((id) => ({ id, ...HEADLINE[id] }));
