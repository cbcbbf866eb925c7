import type { EnterpriseProfile } from "../../worker/resultsApi";
import { addEdit } from "../whatif/addEdit";

/** Closes both ways of borrowing: the pool, and targeted credit if it has any. */
export function refuseCredit({ ref, terms }: EnterpriseProfile): void {
  const kinds =
    terms["credit-limit"] === "0" ? (["pool-limit"] as const) : (["pool-limit", "credit-limit"] as const);
  addEdit(...kinds.map((kind) => ({ kind, enterprise: ref, value: "0" })));
}
