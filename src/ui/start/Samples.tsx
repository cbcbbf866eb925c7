import { BookOpenText, ChevronDown, Factory, Gauge, GraduationCap, Map } from "lucide-react";
import type { ReactElement } from "react";
import { Button as AriaButton } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { PAPER_SIZES } from "../../samples/samples";
import { openLesson } from "../cycles/lesson/lessonState";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { openSample } from "../state/files";
import { useLanguage } from "../state/preferences";
import styles from "./Samples.module.css";

const STORIES = [
  { kind: "lesson", Icon: GraduationCap },
  { kind: "turnoverSheets", Icon: BookOpenText },
  { kind: "region", Icon: Factory },
  { kind: "largeRegion", Icon: Map },
] as const;

export function Samples(): ReactElement {
  const { t } = useTranslation("page");
  const language = useLanguage();
  return (
    <section className={styles.samples}>
      <div className={styles.heading}>
        <h2>{t("samples.title")}</h2>
        <SpeedTest />
      </div>
      {STORIES.map(({ kind, Icon }) => (
        <AriaButton
          key={kind}
          className={styles.story}
          onPress={() => (kind === "lesson" ? openLesson(language) : openSample({ kind }, language))}
        >
          <strong>
            <Icon aria-hidden />
            {t(`samples.${kind}.title`)}
          </strong>
          <span>{t(`samples.${kind}.text`)}</span>
        </AriaButton>
      ))}
    </section>
  );
}

function SpeedTest(): ReactElement {
  const { t } = useTranslation("page");
  const language = useLanguage();
  const actions = PAPER_SIZES.map((size) => {
    const label = t("samples.paper.size", size);
    return { id: label, label, run: () => openSample({ kind: "paper", ...size }, language) };
  });
  return (
    <Menu actions={actions}>
      <Button variant="quiet" icon={Gauge}>
        {t("samples.paper.title")}
        <ChevronDown aria-hidden />
      </Button>
    </Menu>
  );
}
