import { useMemo } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { CsvFormName } from "../../export/csv";
import type { Order } from "../../export/outputs";
import { isFictional } from "../../project/sources";
import type { Language } from "../../wording/translator";
import type { OrderContext } from "../../worker/outputsApi";
import { useFormat } from "../kit/useFormat";
import { download, useDownloads } from "../state/downloads";
import { useParticulars } from "../state/particulars";
import { useLanguage } from "../state/preferences";
import { useProject } from "../state/project";

const useChosenForm = create<{ readonly form: CsvFormName | null }>(() => ({ form: null }));

/** A Russian Excel would put a standard CSV file into one column. */
const USUAL_FORMS: Record<Language, CsvFormName> = { en: "plain", ru: "ru" };

/** Null until the user chooses one. */
export function useChosenCsvForm(): CsvFormName | null {
  return useChosenForm(({ form }) => form);
}

/** The form in which result files are downloaded. It follows the language until the user chooses one. */
export function useCsvForm(): CsvFormName {
  const usual = USUAL_FORMS[useLanguage()];
  return useChosenCsvForm() ?? usual;
}

export function chooseCsvForm(form: CsvFormName): void {
  useChosenForm.setState({ form });
}

/** What the page adds to every order: the language, the particulars, and whether the data is a sample. */
export function useOrderContext(): OrderContext {
  const language = useLanguage();
  const particulars = useParticulars();
  const fictional = useProject(({ sources }) => isFictional(sources));
  return useMemo(() => ({ language, particulars, fictional }), [language, particulars, fictional]);
}

/** Asks the worker to write a file, and saves it. `name` is shown while it is being written. */
export function useOrder(): (name: string, order: Order) => void {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const context = useOrderContext();
  return (name, order) =>
    void download(name, async (api, onFraction) => {
      const file = await api.outputs.file(order, context, onFraction);
      // The workbook and the report say so themselves when cycles are missing; a CSV file cannot.
      const cycles =
        file && order.kind === "csv" && order.table === "cycles" && (await api.explore.cycleProgress());
      if (cycles && cycles.state === "cutShort") {
        const detail = t("cycles.cutShort", { share: format.percent(cycles.share) });
        useDownloads.setState({ trouble: { kind: "partial", name, detail } });
      }
      const warnings = file ? await api.outputs.warnings() : [];
      if (file && warnings.length > 0)
        useDownloads.setState({ trouble: { kind: "altered", name: file.name, detail: warnings.join(" ") } });
      return file;
    });
}
