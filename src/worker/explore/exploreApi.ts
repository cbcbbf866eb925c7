import type { Session } from "../session";

/** Overview, network and cycles. */
export class ExploreApi {
  constructor(readonly session: Session) {}
}
