import { create } from "zustand";
import { type Edit } from "../../analysis/whatIf/edit";
import type { Settings } from "../../models/settings";
import { EMPTY_PROJECT, type Project } from "../../project/project";

/** The user's choices. The driver brings the worker up to date after every change. */
export const useProject = create<Project>(() => EMPTY_PROJECT);

export function changeSettings(change: Partial<Settings>): void {
  useProject.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function undoEdits(undone: readonly Edit[]): void {
  useProject.setState(({ edits }) => ({ edits: edits.filter((edit) => !undone.includes(edit)) }));
}
