import { FileSpreadsheet, Table2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { CSV_FORMS, type CsvFormName } from "../../export/csv";
import type { Order } from "../../export/outputs";
import type { RunSummary } from "../../worker/summary";
import { chooseCsvForm, useCsvForm, useOrder } from "../documents/useOrder";
import { Select } from "../kit/Select";
import { useCanDownload } from "../state/downloads";
import { useNamesHidden } from "../state/names";
import styles from "./HandOver.module.css";
import { Section, type Action } from "./Section";

export function TablesSection({ result: { tables } }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["handover", "page", "documents"]);
  const isDisabled = !useCanDownload();
  const isHidden = useNamesHidden();
  const place = useOrder();
  const form = useCsvForm();

  const download = (name: string, description: string, order: Order): Action => ({
    icon: order.kind === "workbook" ? FileSpreadsheet : Table2,
    label: name,
    description,
    isDisabled,
    run: () => place(name, order),
  });
  const actions = [
    download("results.xlsx", t("page:downloads.files.workbook"), { kind: "workbook" }),
    ...tables
      // Under labels, the remainders could not start the next round.
      .filter((table) => !isHidden || table !== "remaining-debts")
      .map((table) =>
        download(`${table}.csv`, t(`page:downloads.files.${table}`), { kind: "csv", table, form }),
      ),
  ];
  const forms = (Object.keys(CSV_FORMS) as CsvFormName[]).map((id) => ({
    id,
    label: t(`documents:dialog.forms.${id}`),
  }));
  return (
    <Section title={t("tables")} actions={actions}>
      <div className={styles.form}>
        <Select label={t("documents:dialog.form")} choices={forms} value={form} onChange={chooseCsvForm} />
      </div>
    </Section>
  );
}
