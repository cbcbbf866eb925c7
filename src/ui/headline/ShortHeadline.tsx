import { ShieldCheck } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeProved } from "../../wording/describeProved";
import { describeUnit } from "../../wording/describeSolving";
import type { RunSummary, SolvedSummary } from "../../worker/summary";
import { Badge } from "../kit/Badge";
import type { HeadlineParts } from "./Headline";
import styles from "./ShortHeadline.module.css";

interface Props {
  readonly parts: HeadlineParts;
  readonly result: RunSummary;
  readonly outcome: SolvedSummary;
  /** In place of the model's name, where the view does not show them in full. */
  readonly hasFigures: boolean;
}

/** The result in one line. */
export function ShortHeadline({ parts, result, outcome, hasFigures }: Props): ReactElement {
  const { Figures, Scope, EditionMark } = parts;
  const { t, i18n } = useTranslation("page");
  const proved = describeProved(outcome.totals, result.tieRule, i18n);
  return (
    <div className={styles.line}>
      {hasFigures ? (
        <div className={styles.figures}>
          <dl data-size="small">
            <Figures result={result} totals={outcome.totals} />
          </dl>
          <p>
            <Scope result={result} />
          </p>
        </div>
      ) : (
        <h2>{t(`models.${result.model}.title`)}</h2>
      )}
      {hasFigures && result.scale && <small>{describeUnit(result, i18n)}</small>}
      {EditionMark && <EditionMark result={result} />}
      <span
        className={styles.proof}
        title={`${proved.title}. ${proved.text}`}
        data-brief={hasFigures || undefined}
        data-testid="verified"
        data-value={outcome.verified}
      >
        <Badge tone="setoff">
          <ShieldCheck aria-hidden />
          <span>{proved.title}</span>
        </Badge>
      </span>
    </div>
  );
}
