import { CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { openReview } from "../review/reviewState";
import { useRound } from "../state/round";
import styles from "./Headline.module.css";

/** The user has chosen to go on without these, perhaps long ago. */
export function SkippedRows(): ReactNode {
  const { t } = useTranslation("invoices");
  const tables = useRound(({ report }) => report?.tables)?.filter(
    ({ used, rejected }) => used && rejected > 0,
  );
  if (!tables?.length) return null;
  return (
    <p className={styles.remark} data-testid="skipped-rows">
      <CircleX aria-hidden />
      <span>{t("skipped", { count: tables.reduce((sum, { rejected }) => sum + rejected, 0) })}</span>
      <Button variant="link" onPress={() => openReview(tables[0].name)}>
        {t("review")}
      </Button>
    </p>
  );
}
