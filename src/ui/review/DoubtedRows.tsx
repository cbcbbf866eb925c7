import { useEffect, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RowDoubt } from "../../import/doubts";
import type { Sources } from "../../project/project";
import type { DoubtedRow } from "../../worker/review/doubtedRows";
import { messageOf } from "../bridge/bridge";
import type { Answer } from "../bridge/useAnswer";
import { Answered } from "../kit/Placeholder";
import { ask } from "../state/driver";
import styles from "./Doubts.module.css";

/** The rows that a doubt is about, wherever they stand in the file. */
export function DoubtedRows({ sources, doubt }: { sources: Sources; doubt: RowDoubt }): ReactElement {
  const { t } = useTranslation("review");
  const [answer, setAnswer] = useState<Answer<DoubtedRow[]>>({
    value: undefined,
    pending: true,
    error: null,
  });
  // `useAnswer` waits for a plan, and there is none yet.
  useEffect(() => {
    let isWanted = true;
    ask((api) => api.round.doubtedRows(sources, doubt)).then(
      (value) => isWanted && setAnswer({ value, pending: false, error: null }),
      (error: unknown) =>
        isWanted && setAnswer({ value: undefined, pending: false, error: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [sources, doubt]);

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
