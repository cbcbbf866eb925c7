import { ChevronLeft, ChevronRight, Waypoints } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { CycleStory } from "../../analysis/cycles/cycleStory";
import { Button, IconButton } from "../kit/Button";
import { Card } from "../kit/Card";
import { useFormat } from "../kit/useFormat";
import { useKeyDown } from "../kit/useKeyDown";
import { navigate } from "../state/view";
import { stepOfKey } from "./arrowKeys";
import styles from "./Cycles.module.css";
import { Ring } from "./Ring";
import { Steps } from "./Steps";

interface Props {
  readonly story: CycleStory;
  readonly onMove: (step: 1 | -1) => void;
}

export function CycleCard({ story, onMove }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const { cycle, length, amount, cleared } = story;

  useKeyDown((event) => {
    const step = stepOfKey(event);
    if (step) onMove(step);
  });

  const summary = t("cycle.summary", { count: length, amount: format.amount(amount) });
  return (
    <Card
      title={t(story.isChain ? "cycle.chainTitle" : "cycle.title", { number: cycle + 1 })}
      note={
        <span aria-live="polite">
          {cleared > 0 ? t("cycle.clears", { summary, cleared: format.amount(cleared) }) : summary}
        </span>
      }
      actions={
        <div className={styles.actions}>
          <Button variant="quiet" icon={Waypoints} onPress={() => navigate({ tab: "network", cycle })}>
            {t("cycle.inNetwork")}
          </Button>
          <IconButton icon={ChevronLeft} label={t("cycle.previous")} onPress={() => onMove(-1)} />
          <IconButton icon={ChevronRight} label={t("cycle.next")} onPress={() => onMove(1)} />
        </div>
      }
    >
      <div className={styles.story}>
        <Ring story={story} />
        <Steps key={cycle} story={story} />
      </div>
    </Card>
  );
}
