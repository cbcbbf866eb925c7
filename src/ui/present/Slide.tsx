import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeUnit } from "../../wording/describeSolving";
import { useRound } from "../state/round";
import styles from "./Presentation.module.css";

interface Props {
  readonly title: string;
  readonly note?: ReactNode;
  /** The contents of a `dl`. */
  readonly figures?: ReactNode;
  readonly children: ReactNode;
}

export function Slide({ title, note, figures, children }: Props): ReactElement {
  const { t, i18n } = useTranslation("page");
  const result = useRound((round) => round.result);
  return (
    <>
      <div className={styles.heading}>
        <div>
          <h2>{title}</h2>
          {result?.scale && <strong>{t("headline.amountsIn", { unit: describeUnit(result, i18n) })}</strong>}
          {note && <p>{note}</p>}
        </div>
        {figures && <dl>{figures}</dl>}
      </div>
      {children}
    </>
  );
}
