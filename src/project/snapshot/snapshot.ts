export const FORMAT_VERSION = 3;

/**
 * A project's ledger and plan, kept so that it opens to the same debts and the same plan however a later release reads
 * files or solves. A blob is absent until it has been computed.
 */
export interface Snapshot {
  /** The format that the blobs are in. Version 1 kept no ledger: see the folder `v1`. */
  readonly version: number;
  /** What the files were read as, before any what-if edit. */
  readonly ledger: Blob | null;
  /** The plan and its proof. */
  readonly certificate: Blob | null;
}

export const NO_SNAPSHOT: Snapshot = { version: FORMAT_VERSION, ledger: null, certificate: null };

/** The blobs' names in a project file. */
export const SNAPSHOT_PARTS = { ledger: "ledger.columns", certificate: "certificate.columns" } as const;

/** Whether the debts are fixed by the snapshot, and so must not be read again without the user's confirmation. */
export function fixesLedger({ version, ledger }: Snapshot): boolean {
  return version === 1 || ledger !== null;
}
