import { ChevronLeft, ChevronRight, Presentation as Screen, X } from "lucide-react";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { Dialog, Modal } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { isFictional } from "../../project/sources";
import { useAnswer } from "../bridge/useAnswer";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { Busy } from "../kit/Placeholder";
import { Switch } from "../kit/Switch";
import { useKeyDown } from "../kit/useKeyDown";
import { ErrorBoundary } from "../shell/ErrorBoundary";
import { hideNames, useNamesHidden } from "../state/names";
import { useProject } from "../state/project";
import { isCurrent, useRound, useShownResult, type PlanProps } from "../state/round";
import { useStudies } from "../state/studies";
import { useView } from "../state/view";
import styles from "./Presentation.module.css";
import { moved, startPresenting, stopPresenting, usePresenting, type SlideStep } from "./presenting";
import { slidesFor } from "./slides";

/** A presenter's remote sends the page keys. */
const KEYS: Partial<Record<string, 1 | -1>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

export function PresentButton(): ReactElement {
  const { t } = useTranslation("present");
  return (
    <Button icon={Screen} isDisabled={!useRound(isCurrent)} onPress={startPresenting}>
      {t("open")}
    </Button>
  );
}

/** The open round on the whole screen. It changes nothing in the round. */
export function Presentation(): ReactNode {
  const { t } = useTranslation("present");
  const position = usePresenting();
  const result = useRound((round) => round.result);
  const plan = result?.outcome.status === "optimal" && { result, totals: result.outcome.totals };
  const isLost = position !== null && !plan;
  useEffect(() => {
    if (isLost) stopPresenting();
  }, [isLost]);
  if (!position || !plan) return null;
  return (
    <Modal isOpen onOpenChange={stopPresenting} className={styles.screen}>
      <Dialog className={styles.frame} aria-label={t("title")}>
        <Deck {...plan} position={position} />
      </Dialog>
    </Modal>
  );
}

function Deck({ position, ...plan }: PlanProps & { position: SlideStep }): ReactElement {
  const { t } = useTranslation("present");
  const isHidden = useNamesHidden();
  const isLabelled = useShownResult() !== null;
  const chosen = useView(({ cycle }) => cycle);
  const story = useAnswer((api) =>
    chosen === null ? api.explore.exampleCycle() : api.explore.cycle(chosen),
  );
  const slides = slidesFor(plan, story, useStudies());
  const move = (by: 1 | -1): void => {
    const steps = slides.map((slide) => slide.steps);
    usePresenting.setState((now) => now && moved(now, by, steps), true);
  };

  // Left on the switch, the focus would let a habitual press of Space show the names.
  const controls = useRef<HTMLDivElement>(null);
  function switchNames(hidden: boolean): void {
    hideNames(hidden);
    setTimeout(() => controls.current?.closest<HTMLElement>("[role=dialog]")?.focus());
  }

  function onKey(event: KeyboardEvent): void {
    const isOnControl = event.target instanceof Element && event.target.matches("button, [role=switch]");
    const by = event.key === " " && !isOnControl ? 1 : KEYS[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(by);
  }
  useKeyDown(onKey, { capture: true });

  const number = Math.min(position.slide, slides.length - 1) + 1;
  const slide = slides[number - 1];
  return (
    <>
      <div className={styles.slide} key={slide.id} data-testid="slide" data-value={slide.id}>
        <ErrorBoundary>{isLabelled ? slide.render(position.step) : <Busy />}</ErrorBoundary>
      </div>
      <div className={styles.controls} ref={controls}>
        <Marks {...plan} />
        <p>{isHidden && t("names.caveat")}</p>
        <Switch isSelected={isHidden} onChange={switchNames}>
          {t("names.hide")}
        </Switch>
        <div className={styles.pager}>
          <IconButton icon={ChevronLeft} label={t("previous")} onPress={() => move(-1)} />
          <span role="status">{t("slide", { number, total: slides.length })}</span>
          <IconButton icon={ChevronRight} label={t("next")} onPress={() => move(1)} />
          <IconButton icon={X} label={t("close")} onPress={stopPresenting} />
        </div>
      </div>
    </>
  );
}

/** The audience must know when the figures are not those of a real round. */
function Marks({ result: { standing, effects } }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const fictional = useProject(({ sources }) => isFictional(sources));
  const isWhatIf = standing ? !standing.isIssued : effects.applied.includes(true);
  return (
    <>
      {fictional && <Badge tone="debt">{t("files.fictional")}</Badge>}
      {isWhatIf && <Badge tone="warning">{t("whatIf.title")}</Badge>}
    </>
  );
}
