import { create } from "zustand";
import { NO_STUDIES, type Studies } from "../../project/studies";

/** Saved with the project, but kept apart from it: keeping a scenario must not start a new run. */
export const useStudies = create<Studies>(() => NO_STUDIES);
