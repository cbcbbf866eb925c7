import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { SelectionTable } from "../table/SelectionTable";
import styles from "./results.module.css";

export function LoansTab(): ReactElement {
  const { t } = useTranslation("page");
  return (
    <>
      <p className={styles.note}>{t("results.loans")}</p>
      <SelectionTable
        name="loans"
        label={t("tabs.loans")}
        empty={t("results.noLoans")}
        firstSort={{ column: "borrowed", descending: true }}
      />
    </>
  );
}
