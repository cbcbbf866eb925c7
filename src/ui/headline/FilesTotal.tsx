import { Sigma } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { withoutIdleDecimals } from "../kit/Decimal";
import { ViewFailure } from "../kit/Failure";
import { useFormat } from "../kit/useFormat";
import { BridgeDialog } from "./BridgeDialog";
import styles from "./Headline.module.css";

/** Appears only where "Debt before" is not simply the sum of the files. */
export function FilesTotal(): ReactNode {
  const { t } = useTranslation("trail");
  const format = useFormat();
  const [isOpen, setIsOpen] = useState(false);
  const { value: bridge, error } = useAnswer((api) => api.trail.bridge());
  if (error !== null) return <ViewFailure message={error} />;
  if (!bridge?.steps.length) return null;
  const decimal = (exact: string): string => format.decimal(withoutIdleDecimals(exact));
  const paid = bridge.steps.find(({ id }) => id === "paid");
  const values = { amount: decimal(bridge.start), paid: decimal(paid?.amount.replace("-", "") ?? "0") };
  return (
    <p className={styles.remark} data-testid="files-total" data-value={bridge.start}>
      <Sigma aria-hidden />
      <span>
        {t(bridge.isSaved ? "bridge.saved" : paid ? "bridge.statedWithPaid" : "bridge.stated", values)}
      </span>
      <Button variant="link" onPress={() => setIsOpen(true)}>
        {t("bridge.open")}
      </Button>
      {isOpen && <BridgeDialog bridge={bridge} onClose={() => setIsOpen(false)} />}
    </p>
  );
}
