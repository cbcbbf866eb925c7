import { ArrowRight, BookOpenText, Factory, Gauge, GraduationCap } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { PAPER_SIZES } from "../../samples/samples";
import { useFormat } from "../kit/useFormat";
import { openSample } from "../state/files";
import { useLanguage } from "../state/preferences";
import styles from "./Samples.module.css";

const STORIES = [
  { kind: "lesson", Icon: GraduationCap },
  { kind: "turnoverSheets", Icon: BookOpenText },
  { kind: "region", Icon: Factory },
] as const;

export function Samples(): ReactElement {
  const { t } = useTranslation("page");
  const language = useLanguage();
  const format = useFormat();
  return (
    <section className={styles.samples}>
      <h2>{t("samples.title")}</h2>
      {STORIES.map(({ kind, Icon }) => (
        <Button key={kind} className={styles.story} onPress={() => openSample({ kind }, language)}>
          <strong>
            <Icon aria-hidden />
            {t(`samples.${kind}.title`)}
          </strong>
          <span className={styles.text}>{t(`samples.${kind}.text`)}</span>
          <span className={styles.open}>
            {t("samples.open")}
            <ArrowRight aria-hidden />
          </span>
        </Button>
      ))}
      <div className={styles.card}>
        <strong>
          <Gauge aria-hidden />
          {t("samples.paper.title")}
        </strong>
        <span className={styles.text}>{t("samples.paper.text")}</span>
        <div className={styles.sizes}>
          {PAPER_SIZES.map((size) => {
            const label = `${format.count(size.enterprises)} × ${format.count(size.debts)}`;
            return (
              <Button key={label} onPress={() => openSample({ kind: "paper", ...size }, language)}>
                {label}
              </Button>
            );
          })}
        </div>
      </div>
    </section>
  );
}
