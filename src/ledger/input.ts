import type { Network } from "../flow/network";
import type { Ledger } from "./ledger";

/** What a set of files holds: the tables of a round, or one bare network from a DIMACS file. */
export type Input =
  | { readonly kind: "ledger"; readonly ledger: Ledger }
  | { readonly kind: "network"; readonly network: Network };
