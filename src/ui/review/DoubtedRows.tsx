import { useCallback, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RowDoubt } from "../../import/doubts";
import type { Sources } from "../../project/project";
import type { RemoteApi } from "../bridge/bridge";
import { Answered } from "../kit/Placeholder";
import styles from "./Doubts.module.css";
import { useTrial } from "./useTrial";

/** The rows that a doubt is about, wherever they stand in the file. */
export function DoubtedRows({ sources, doubt }: { sources: Sources; doubt: RowDoubt }): ReactElement {
  const { t } = useTranslation("review");
  const answer = useTrial(
    useCallback((api: RemoteApi) => api.round.doubtedRows(sources, doubt), [sources, doubt]),
  );
  return (
    <div className={styles.rows} role="group" aria-label={t("doubts.rows")} tabIndex={0}>
      <Answered answer={answer}>
        {(rows) => (
          <>
            {rows.map(({ line, text }) => (
              <p key={line}>
                <span>{t("line", { line })}</span> {text}
              </p>
            ))}
            {rows.length < doubt.count && (
              <p>{t("doubts.moreRows", { number: doubt.count - rows.length })}</p>
            )}
          </>
        )}
      </Answered>
    </div>
  );
}
