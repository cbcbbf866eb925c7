import { OctagonAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Obstacle } from "../../round/plan";
import { describeShortfall, describeSolveProblem } from "../../wording/describeSolving";
import { useAnswer } from "../bridge/useAnswer";
import { BesideEdition } from "../issuing/EditionStatus";
import { Answered } from "../kit/Placeholder";
import { ReadAfreshOffer } from "../persistence/DiscrepancyWarning";
import styles from "./NoPlan.module.css";

/** Stands in for the headline when no plan exists, or none could be computed. */
export function NoPlan({ status }: { status: "infeasible" | "refused" }): ReactElement {
  const { t } = useTranslation("page");
  const answer = useAnswer((api) => api.results.obstacle());
  return (
    <section className={styles.noPlan} role="alert" data-testid={status}>
      <h2>
        <OctagonAlert aria-hidden />
        {t(`noPlan.${status}`)}
      </h2>
      <Answered answer={answer}>
        {(obstacle) => (
          <>
            <ObstacleText obstacle={obstacle} />
            {"shortfall" in obstacle && (
              <p className={styles.advice}>{t(`noPlan.advice.${obstacle.shortfall.code}`)}</p>
            )}
          </>
        )}
      </Answered>
      <BesideEdition />
      <ReadAfreshOffer />
    </section>
  );
}

export function ObstacleText({ obstacle }: { obstacle: Obstacle }): ReactElement {
  const { i18n } = useTranslation();
  if ("problem" in obstacle) return <p>{describeSolveProblem(obstacle.problem, i18n)}</p>;
  const { summary, causes } = describeShortfall(obstacle.shortfall, i18n);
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
    </>
  );
}
