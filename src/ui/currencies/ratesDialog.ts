import { create } from "zustand";

/** Whether exchange rates are being asked for. The dialog waits until the round has been read. */
export const useRatesDialog = create<boolean>(() => false);

export function openRatesDialog(): void {
  useRatesDialog.setState(true, true);
}

export function closeRatesDialog(): void {
  useRatesDialog.setState(false, true);
}
