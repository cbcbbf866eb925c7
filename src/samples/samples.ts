import { isoDate } from "../ledger/dates";
import { generateDebts, type Recipe } from "./generator";
import { largeRegionFiles } from "./largeRegion/largeRegionFiles";
import { lessonFiles } from "./lesson";
import { CUT_OFF } from "./region/invoices";
import { regionFiles } from "./region/regionFiles";
import type { SampleFile, SampleLanguage } from "./sampleTables";
import { turnoverSheetFiles } from "./turnoverSheets";

/** The sizes of Table 1 in Gimadi, Goncharov and Leonov (2016). */
export const PAPER_SIZES = [
  { enterprises: 100, debts: 1_000 },
  { enterprises: 1_000, debts: 10_000 },
  { enterprises: 1_000, debts: 100_000 },
  { enterprises: 10_000, debts: 100_000 },
  { enterprises: 10_000, debts: 500_000 },
  { enterprises: 10_000, debts: 1_000_000 },
  { enterprises: 50_000, debts: 1_000_000 },
  { enterprises: 100_000, debts: 1_000_000 },
] as const;

export type SampleId =
  | { readonly kind: "lesson" | "region" | "largeRegion" | "turnoverSheets" }
  | { readonly kind: "paper"; readonly enterprises: number; readonly debts: number };

/** Fictional data as ordinary files, with the settings that show it best. */
export interface Sample {
  readonly files: readonly SampleFile[];
  readonly settings: { readonly pool: string; readonly cutOff?: string };
}

/** The largest of the paper's sizes takes a while to generate: call this off the main thread. */
export function loadSample(id: SampleId, language: SampleLanguage): Sample {
  switch (id.kind) {
    case "lesson":
      return { files: lessonFiles(language), settings: { pool: "0" } };
    case "region":
      return { files: regionFiles(language), settings: { pool: "3%", cutOff: isoDate(CUT_OFF) } };
    case "largeRegion":
      return { files: largeRegionFiles(language), settings: { pool: "0", cutOff: isoDate(CUT_OFF) } };
    case "turnoverSheets":
      return { files: turnoverSheetFiles(language), settings: { pool: "0" } };
    case "paper":
      return { files: [generatedFile({ ...id, family: "uniform" })], settings: { pool: "0" } };
  }
}

function generatedFile(recipe: Recipe): SampleFile {
  // A blob for each piece, so that the whole text is never held as strings.
  const pieces = Array.from(generateDebts(recipe), (text) => new Blob([text]));
  return {
    name: `${recipe.family}-${recipe.enterprises}x${recipe.debts}.csv`,
    blob: new Blob(pieces, { type: "text/csv" }),
  };
}
