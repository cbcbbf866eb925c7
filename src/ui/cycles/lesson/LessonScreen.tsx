import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../../bridge/useAnswer";
import { Button } from "../../kit/Button";
import { Answered, Busy } from "../../kit/Placeholder";
import { useLostFocus } from "../../kit/useLostFocus";
import { Masthead } from "../../shell/Masthead";
import { useCycleProgress } from "../useCycleProgress";
import { Lesson } from "./Lesson";
import styles from "./Lesson.module.css";
import { closeLesson } from "./lessonState";

/** Teaches set-off on the two cycles that the solver finds in the five-firm sample. */
export function LessonScreen(): ReactElement {
  const { t } = useTranslation("explore");
  const heading = useLostFocus<HTMLHeadingElement>();
  const found = useCycleProgress().value?.count;
  const cycles = useAnswer(
    async ({ explore }) => {
      const stories = await Promise.all([explore.cycle(0), explore.cycle(1)]);
      return stories.filter((story) => story !== null).sort((a, b) => b.amount - a.amount);
    },
    [found],
  );
  return (
    <div className={styles.screen}>
      <Masthead />
      <main className={styles.main}>
        <div className={styles.heading}>
          <h1 ref={heading} tabIndex={-1}>
            {t("lesson.title")}
          </h1>
          <Button variant="quiet" onPress={closeLesson} data-testid="skip-lesson">
            {t("lesson.skip")}
          </Button>
        </div>
        <div className={styles.card}>
          <Answered answer={cycles}>
            {(stories) => (stories.length < 2 ? <Busy /> : <Lesson first={stories[0]} second={stories[1]} />)}
          </Answered>
        </div>
      </main>
    </div>
  );
}
