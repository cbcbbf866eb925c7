import { create } from "zustand";
import type { Language } from "../../../wording/translator";
import { openSample } from "../../state/files";
import { useProject } from "../../state/project";
import { useRound } from "../../state/round";

/** Whether the lesson stands in front of its sample's result. It is not saved, so a reload shows the result. */
export const useLessonOpen = create<boolean>(() => false);

export function openLesson(language: Language): void {
  openSample({ kind: "lesson" }, language);
  useLessonOpen.setState(true, true);
}

export function closeLesson(): void {
  useLessonOpen.setState(false, true);
}

// Its sentences hold only for the sample that was loaded with it.
useProject.subscribe(({ sources }, before) => {
  const isReplaced = sources !== before.sources && before.sources.files.length > 0;
  if (isReplaced || sources.files.some((file) => !file.fictional)) closeLesson();
});
// The workspace tells of a failure, and of progress in reading other files.
useRound.subscribe(({ stop, pendingFiles }) => {
  if (stop ?? pendingFiles) closeLesson();
});
