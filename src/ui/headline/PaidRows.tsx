import { CircleCheckBig, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { unitsOf } from "../../analysis/whatIf/applyEdits";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { openReview } from "../review/reviewState";
import { useDecimals, useRound } from "../state/round";
import styles from "./Headline.module.css";

/** Nobody was asked about these, and they are why "Debt before" is below the files' own total. */
export function PaidRows(): ReactNode {
  const { t } = useTranslation("invoices");
  const format = useFormat();
  const decimals = useDecimals();
  const assumed = useRound(({ report }) => report?.assumed)?.filter((doubt) => "column" in doubt) ?? [];
  if (assumed.length === 0) return null;
  const count = assumed.reduce((sum, doubt) => sum + doubt.count, 0);
  const units = assumed.reduce((sum, { amount }) => sum + unitsOf(amount, decimals), 0);
  return (
    <p className={styles.remark} data-testid="paid-rows">
      <CircleCheckBig aria-hidden />
      <span>{t("paid.text", { count, amount: format.amount(units) })}</span>
      <Button variant="link" onPress={() => openReview(assumed[0].table)}>
        {t("paid.review")}
      </Button>
    </p>
  );
}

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
        {t("paid.review")}
      </Button>
    </p>
  );
}
