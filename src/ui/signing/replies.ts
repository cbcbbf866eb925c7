import { create } from "zustand";
import { withReplies, type Reply, type Signatures } from "../../analysis/amending/signatures";
import { useProject } from "../state/project";
import { useRecord } from "../state/record";

interface BulkChange {
  readonly before: Signatures;
  readonly after: Signatures;
  readonly count: number;
}

/** The last change to many enterprises. It can be undone for as long as no other has followed. */
export const useBulkChange = create<BulkChange | null>(() => null);

export function recordReplies(enterprises: readonly number[], reply: Reply): void {
  const { signatures: before } = useRecord.getState();
  const after = withReplies(before, enterprises, reply, useProject.getState().issued?.editions.length ?? 1);
  useRecord.setState({ signatures: after });
  if (enterprises.length > 1) useBulkChange.setState({ before, after, count: enterprises.length }, true);
}
