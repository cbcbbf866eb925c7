// The enterprises and the debts that the user has selected. All tables share them.
import { create } from "zustand";
import type { Subject } from "../../worker/table/selectable";
import { keepsEnterpriseNumbers } from "../state/onlyCorrected";
import { useProject } from "../state/project";

export interface Selection {
  /** Numbers in the loaded ledger. */
  readonly items: ReadonlySet<number>;
  /** Changes with `items`, which can be too many to compare. */
  readonly version: number;
  /** If the tables list only the selection: all that has been in it since, so that an unticked row stays in place. */
  readonly listed: readonly number[] | null;
}

/** Null until the user starts to select. Only then do tables have tick boxes. */
export const useSelection = create<Record<Subject, Selection | null>>(() => ({
  enterprises: null,
  debts: null,
}));

useProject.subscribe(({ sources }, before) => {
  if (sources === before.sources) return;
  // A correction may remove a debt, and the later ones then move up.
  endSelection("debts");
  if (!keepsEnterpriseNumbers(sources, before.sources)) endSelection("enterprises");
});

let versions = 0;

export function startSelection(subject: Subject, items: Iterable<number> = []): void {
  useSelection.setState({ [subject]: { items: new Set(items), version: ++versions, listed: null } });
}

export function endSelection(subject: Subject): void {
  useSelection.setState({ [subject]: null });
}

/** An answer that arrives after the selection has ended changes nothing. */
export function setSelected(subject: Subject, changed: Iterable<number>, isSelected: boolean): void {
  const selection = useSelection.getState()[subject];
  if (!selection) return;
  const items = new Set(selection.items);
  for (const item of changed) items[isSelected ? "add" : "delete"](item);
  const listed = selection.listed && [...new Set([...selection.listed, ...items])];
  useSelection.setState({ [subject]: { items, version: ++versions, listed } });
}

export function listOnlySelected(subject: Subject, isOn: boolean): void {
  const selection = useSelection.getState()[subject];
  if (selection)
    useSelection.setState({ [subject]: { ...selection, listed: isOn ? [...selection.items] : null } });
}

/** In the order of the ledger, so that the same choice always makes the same edit. */
export function inOrder({ items }: Selection): Int32Array {
  return Int32Array.from(items).sort();
}
