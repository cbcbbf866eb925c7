import { FileDown, FileUp, Lock } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { TABLES } from "../../samples/sampleTables";
import { templateFile } from "../../samples/templates";
import { RecentRounds } from "../persistence/SavedRounds";
import { StorageLink } from "../persistence/StorageDialog";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { FilePicker } from "../kit/FilePicker";
import { saveFile } from "../kit/saveFile";
import { useLostFocus } from "../kit/useLostFocus";
import { NamesHiddenNotice } from "../present/HiddenNames";
import { Masthead } from "../shell/Masthead";
import { useLanguage } from "../state/preferences";
import { useRound, wasKilled } from "../state/round";
import { CircleFigure } from "./CircleFigure";
import { Samples } from "./Samples";
import styles from "./StartScreen.module.css";

export function StartScreen(): ReactElement {
  const { t } = useTranslation("page");
  const language = useLanguage();
  const killed = useRound(wasKilled);
  const heading = useLostFocus<HTMLHeadingElement>();
  return (
    <div className={styles.screen}>
      <Masthead />
      <main className={styles.main}>
        <NamesHiddenNotice />
        {killed && (
          <Callout tone="danger" title={t("stop.killed.title")}>
            {t("stop.killed.unsaved")}
          </Callout>
        )}
        <div className={styles.hero}>
          <div className={styles.pitch}>
            <h1 ref={heading} tabIndex={-1}>
              {t("start.title")}
            </h1>
            <p>{t("start.lead")}</p>
            <div className={styles.drop}>
              <FileUp aria-hidden />
              <div>
                <strong>{t("start.drop")}</strong>
                <p>{t("start.formats")}</p>
              </div>
              <FilePicker>
                <Button variant="primary">{t("start.choose")}</Button>
              </FilePicker>
            </div>
            <div className={styles.privacy}>
              <span>
                <Lock aria-hidden />
                {t("start.privacy")}
              </span>
              <StorageLink />
            </div>
          </div>
          <RecentRounds otherwise={<CircleFigure />} />
        </div>
        <Samples />
        <section className={styles.templates}>
          <h2>{t("start.templates")}</h2>
          {TABLES.map((table) => (
            <Button
              key={table}
              variant="link"
              icon={FileDown}
              onPress={() => saveFile(templateFile(table, language))}
            >
              {t(`tables.${table}`)}
            </Button>
          ))}
        </section>
      </main>
    </div>
  );
}
