import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Totals } from "../../models/outcome";
import { useAnswer } from "../bridge/useAnswer";
import { Swatch } from "../kit/Badge";
import { useFormat } from "../kit/useFormat";
import styles from "./Headline.module.css";

/** What the credit bought. It takes a second solve, which the figures above do not wait for. */
export function CreditGain({ totals, withBarter }: { totals: Totals; withBarter: boolean }): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const { value: without, pending, error } = useAnswer((api) => api.results.clearedWithoutCredit());
  const remark = (text: ReactElement | string): ReactElement => (
    <p className={styles.remark}>
      <Swatch tone="loan" />
      {text}
    </p>
  );
  if (error !== null) return remark(error);
  if (pending || without === undefined) return remark(t("headline.gain.pending"));
  if (without === null) return remark(t("headline.gain.indispensable"));
  const gain = totals.cleared - without;
  const ratio = gain / totals.borrowed;
  return remark(
    <span data-testid="gain" data-value={ratio}>
      <strong>{t("headline.gain.perUnit", { ratio: format.ratio(ratio) })}</strong>{" "}
      {t(withBarter ? "headline.gain.overBarter" : "headline.gain.overOffset", { gain: format.amount(gain) })}
    </span>,
  );
}
