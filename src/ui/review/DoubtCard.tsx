import { ChevronDown, ChevronUp, Table2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { choicesFor, type Doubt } from "../../import/doubts";
import { describeDoubt, describeDoubtChoice, unitAtStake } from "../../wording/describeDoubt";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import type { PendingFiles } from "../state/round";
import { answersTo, tablesOf } from "./doubtAnswers";
import { DoubtedPairs, PairButtons } from "./DoubtedPairs";
import { DoubtedRows } from "./DoubtedRows";
import styles from "./Doubts.module.css";
import review from "./Review.module.css";
import { inspectTable, submitAnswers } from "./reviewState";

/** The review has a list of all the others. */
const TABLES_OFFERED = 3;

interface Props {
  readonly doubt: Doubt;
  /** All open doubts of its kind, itself among them. */
  readonly alike: readonly Doubt[];
  readonly unit: string;
  readonly pendingFiles: PendingFiles;
}

export function DoubtCard({ doubt, alike, unit, pendingFiles: { sources, stale } }: Props): ReactElement {
  const { t, i18n } = useTranslation(["review", "doubts"]);
  const format = useFormat();
  const [forAll, setForAll] = useState(false);
  const [showsRows, setShowsRows] = useState(false);
  const markAsTotal = (table: string, line: number): void =>
    submitAnswers({
      tables: { [table]: { rows: { ...{ ...sources.answers.tables[table] }.rows, [line]: "total" } } },
    });
  return (
    <li className={styles.doubt} data-testid="doubt" data-value={doubt.amount}>
      <div className={styles.account}>
        <h3>{t(`doubts:${doubt.code}.title`)}</h3>
        <p>{describeDoubt(doubt, unit, i18n)}</p>
        <div className={styles.links}>
          {"column" in doubt && (
            <Button
              variant="link"
              icon={showsRows ? ChevronUp : ChevronDown}
              aria-expanded={showsRows}
              onPress={() => setShowsRows(!showsRows)}
            >
              {t(showsRows ? "doubts.hideRows" : "doubts.showRows")}
            </Button>
          )}
          {tablesOf(doubt)
            .slice(0, TABLES_OFFERED)
            .map((table) => (
              <Button
                key={table}
                variant="link"
                icon={Table2}
                isDisabled={stale}
                onPress={() => inspectTable(table)}
              >
                {t("doubts.open", { table })}
              </Button>
            ))}
        </div>
      </div>
      <div className={styles.decision}>
        <p className={styles.stake}>
          {t("doubts.atStake")}{" "}
          <strong>{`${format.decimal(doubt.amount)} ${unitAtStake(doubt, unit, i18n)}`.trim()}</strong>
        </p>
        <div className={review.buttons}>
          {doubt.code === "totals" && "isSuspected" in doubt && !forAll && (
            <Button isDisabled={stale} onPress={() => markAsTotal(doubt.table, doubt.line)}>
              {t("doubts.lineIsTotal", { line: doubt.line })}
            </Button>
          )}
          {"pairs" in doubt
            ? doubt.pairs.length === 1 && <PairButtons doubt={doubt} isBusy={stale} />
            : choicesFor(doubt).map((choice) => (
                <Button
                  key={choice}
                  isDisabled={stale}
                  onPress={() => submitAnswers(answersTo(forAll ? alike : [doubt], choice))}
                >
                  {describeDoubtChoice(doubt.code, choice, i18n)}
                </Button>
              ))}
        </div>
        {alike.length > 1 && (
          <label className={styles.forAll}>
            <input type="checkbox" checked={forAll} onChange={({ target }) => setForAll(target.checked)} />
            {t("doubts.forAll", { number: alike.length })}
          </label>
        )}
      </div>
      {"pairs" in doubt && doubt.pairs.length > 1 && <DoubtedPairs doubt={doubt} isBusy={stale} />}
      {showsRows && "column" in doubt && <DoubtedRows sources={sources} doubt={doubt} />}
    </li>
  );
}
