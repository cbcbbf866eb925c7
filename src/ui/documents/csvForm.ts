import { create } from "zustand";
import type { CsvFormName } from "../../export/csv";

/** The form in which result files are downloaded. */
export const useCsvForm = create<{ readonly form: CsvFormName }>(() => ({ form: "plain" }));
