// What an older format meant, said in today's terms. Nothing past this file knows of the difference.

import type { Edit } from "../analysis/whatIf/edit";
import { isWithdrawal } from "./issued";
import type { Choices, Edition } from "./project";
import type { Snapshot } from "./snapshot/snapshot";

/** The part of saved work that holds edits. */
interface WithEdits extends Choices {
  readonly issued?: Choices & { readonly editions: readonly Pick<Edition, "withdrawn">[] };
}

/** Until format 3, a pool in percent was a share of the debt that stayed. The saved plans are proved for that pool. */
export function upgradeDescription<Stored extends WithEdits>(stored: Stored, version: number): Stored {
  const { settings, edits, issued } = stored;
  if (version >= 3 || ![settings, issued?.settings].some((each) => each?.pool.endsWith("%"))) return stored;
  const cutting = <Known extends Edit>(list: readonly Known[]): Known[] =>
    list.map((edit) => (isWithdrawal(edit) ? { ...edit, cutsPool: true } : edit));
  return {
    ...stored,
    edits: cutting(edits),
    ...(issued && {
      issued: {
        ...issued,
        edits: cutting(issued.edits),
        editions: issued.editions.map((edition) => ({ ...edition, withdrawn: cutting(edition.withdrawn) })),
      },
    }),
  };
}

/** The blobs of format 2 are those of format 3. */
export function upgradeSnapshot(snapshot: Snapshot): Snapshot {
  return snapshot.version === 2 ? { ...snapshot, version: 3 } : snapshot;
}
