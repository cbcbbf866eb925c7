import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeDiscrepancy } from "../../round/describeVerdict";
import type { Discrepancy } from "../../round/discrepancy";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { WarningWithNames } from "../present/HiddenNames";
import { useRound } from "../state/round";
import { reopenAfresh } from "./autosave";
import styles from "./Persistence.module.css";

/** Shown beside the figures of a saved round whose files are read differently today. */
export function ReadAfreshOffer(): ReactNode {
  const { t } = useTranslation("audit");
  const discrepancy = useRound((round) => round.discrepancy);
  const offer = <Button onPress={reopenAfresh}>{t("afresh")}</Button>;
  return (
    discrepancy && (
      <WarningWithNames>
        <DiscrepancyWarning discrepancy={discrepancy} actions={offer} />
      </WarningWithNames>
    )
  );
}

export function DiscrepancyWarning({
  discrepancy,
  actions,
}: {
  discrepancy: Discrepancy;
  actions?: ReactNode;
}): ReactElement {
  const { t, i18n } = useTranslation("audit");
  const { summary, lines } = describeDiscrepancy(discrepancy, i18n);
  return (
    <div className={styles.discrepancy} data-testid="discrepancy">
      <Callout tone="warning" actions={actions}>
        {summary}
        {lines.length > 0 && (
          <details open={!actions}>
            <summary>{t("discrepancy.show")}</summary>
            <ul>
              {lines.map((line, i) => (
                <li key={i}>{line}</li>
              ))}
            </ul>
          </details>
        )}
      </Callout>
    </div>
  );
}
