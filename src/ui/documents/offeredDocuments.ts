import type { RunSummary } from "../../worker/summary";

const DOCUMENTS = ["amendments", "statements", "agreement", "reconciliations", "report"] as const;

export type OfferedDocument = (typeof DOCUMENTS)[number];

/** The kinds of document that a plan has. */
export function offeredDocuments({ isAnonymous, tables }: RunSummary): OfferedDocument[] {
  // Nobody can sign under a label.
  if (isAnonymous) return ["report"];
  const applies: Partial<Record<OfferedDocument, boolean>> = {
    amendments: tables.includes("changes"),
    reconciliations: tables.includes("matches"),
  };
  return DOCUMENTS.filter((kind) => applies[kind] ?? true);
}
