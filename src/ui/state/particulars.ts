import { create } from "zustand";
import { NO_PARTICULARS, type Particulars } from "../../export/particulars";

/** Saved with the project, but kept apart from it: changing a title must not start a new run. */
export const useParticulars = create<Particulars>(() => NO_PARTICULARS);
