import { outOfMemory } from "../ledger/outOfMemory";

/**
 * Joins blobs into the file that a user is given. A browser that has no room for a blob makes one all the same,
 * and it fails only when it is read: so it is read here, while the user can still be told.
 */
export async function wholeBlob(parts: BlobPart[], type?: string): Promise<Blob> {
  const blob = new Blob(parts, { type });
  try {
    await blob.slice(-1).arrayBuffer();
  } catch {
    throw outOfMemory();
  }
  return blob;
}
