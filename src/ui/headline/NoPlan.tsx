import { OctagonAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { NamedShortfall } from "../../analysis/namedShortfall";
import { describeShortfall, describeSolveProblem } from "../../wording/describeSolving";
import { useAnswer } from "../bridge/useAnswer";
import { Answered } from "../kit/Placeholder";
import { ReadAfreshOffer } from "../persistence/DiscrepancyWarning";
import styles from "./NoPlan.module.css";

/** Stands in for the headline when no plan exists, or none could be computed. */
export function NoPlan({ status }: { status: "infeasible" | "refused" }): ReactElement {
  const { t, i18n } = useTranslation("page");
  const answer = useAnswer((api) => api.results.obstacle());
  return (
    <section className={styles.noPlan} role="alert" data-testid={status}>
      <h2>
        <OctagonAlert aria-hidden />
        {t(`noPlan.${status}`)}
      </h2>
      <Answered answer={answer}>
        {(obstacle) =>
          "problem" in obstacle ? (
            <p>{describeSolveProblem(obstacle.problem, i18n)}</p>
          ) : (
            <Shortfall shortfall={obstacle.shortfall} />
          )
        }
      </Answered>
      <ReadAfreshOffer />
    </section>
  );
}

function Shortfall({ shortfall }: { shortfall: NamedShortfall }): ReactElement {
  const { t, i18n } = useTranslation("page");
  const { summary, causes } = describeShortfall(shortfall, i18n);
  return (
    <>
      <p>{summary}</p>
      {causes.length > 0 && (
        <ul>
          {causes.map((cause, i) => (
            <li key={i}>{cause}</li>
          ))}
        </ul>
      )}
      <p className={styles.advice}>{t(`noPlan.advice.${shortfall.code}`)}</p>
    </>
  );
}
