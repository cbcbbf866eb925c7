import { create } from "zustand";
import type { DraftSubject } from "../../worker/correctionsApi";
import type { DebtPlace } from "../../worker/trail/debtAt";
import { useProject } from "../state/project";

export type DebtDialog =
  | { readonly kind: "trail"; readonly place: DebtPlace }
  | { readonly kind: "form"; readonly subject: DraftSubject };

/** The window about one debt that is open. */
export const useDebtDialog = create<DebtDialog | null>(() => null);

// Its row may stand for another debt from then on.
useProject.subscribe(closeDebtDialog);

export function openTrail(place: DebtPlace): void {
  useDebtDialog.setState({ kind: "trail", place }, true);
}

export function openDebtForm(subject: DraftSubject): void {
  useDebtDialog.setState({ kind: "form", subject }, true);
}

export function closeDebtDialog(): void {
  useDebtDialog.setState(null, true);
}
