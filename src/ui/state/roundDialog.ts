import { create } from "zustand";
import type { InputFile, Sources } from "../../project/project";

export type RoundDialog =
  | { readonly kind: "issue" | "amend" | "paste" | "code" | "reopen" }
  /** `sources` are what the user tried to make of an issued round's files. */
  | { readonly kind: "frozen"; readonly sources: Sources }
  /** `files` go into the next round. */
  | { readonly kind: "close"; readonly files: readonly InputFile[] };

/** The step of issuing, signing or closing that is open. */
export const useRoundDialog = create<RoundDialog | null>(() => null);

export function openRoundDialog(dialog: RoundDialog): void {
  useRoundDialog.setState(dialog, true);
}

export function closeRoundDialog(): void {
  useRoundDialog.setState(null, true);
}
