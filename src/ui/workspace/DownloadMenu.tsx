import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { CSV_FORMS, type CsvFormName } from "../../export/csv";
import type { Order } from "../../export/outputs";
import { chooseCsvForm, useCsvForm, useOrder } from "../documents/useOrder";
import { Button } from "../kit/Button";
import { Menu, type Action } from "../kit/Menu";
import { useCanDownload } from "../state/downloads";
import type { RunSummary } from "../../worker/summary";
import { useNamesHidden } from "../state/names";

export function DownloadMenu({ tables }: Pick<RunSummary, "tables">): ReactElement {
  const { t } = useTranslation(["page", "documents"]);
  const disabled = !useCanDownload();
  const isHidden = useNamesHidden();
  const place = useOrder();
  const form = useCsvForm();

  const action = (name: string, description: string, order: Order): Action => ({
    id: name,
    label: name,
    description,
    disabled,
    run: () => place(name, order),
  });
  const actions = [
    action("results.xlsx", t("downloads.files.workbook"), { kind: "workbook" }),
    // Under labels, the remainders could not start the next round.
    ...tables
      .filter((table) => !isHidden || table !== "remaining-debts")
      .map((table) => action(`${table}.csv`, t(`downloads.files.${table}`), { kind: "csv", table, form })),
  ];
  const forms = (Object.keys(CSV_FORMS) as CsvFormName[]).map((id) => ({
    id,
    label: t(`documents:dialog.forms.${id}`),
  }));
  return (
    <Menu
      actions={actions}
      setting={{
        label: t("documents:dialog.form"),
        choices: forms,
        value: form,
        onChange: chooseCsvForm,
      }}
    >
      <Button variant="primary" icon={Download}>
        {t("downloads.title")}
      </Button>
    </Menu>
  );
}
