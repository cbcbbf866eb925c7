import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Issued } from "../../project/project";
import { describeEdition } from "../../round/describeVerdict";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { NeedsNames } from "../present/HiddenNames";
import { useProject } from "../state/project";
import styles from "./History.module.css";
import { SeriesCard } from "./SeriesCard";

export function HistoryTab({ result }: { result: RunSummary }): ReactElement {
  const issued = useProject((project) => project.issued);
  return (
    <>
      <SeriesCard result={result} />
      {issued && <EditionsCard issued={issued} />}
    </>
  );
}

function EditionsCard({ issued }: { issued: Issued }): ReactElement {
  const { t, i18n } = useTranslation("rounds");
  const answer = useAnswer((api) => api.editions.list(issued));
  return (
    <Card title={t("history.editions")} note={t("history.editionsNote")}>
      <NeedsNames>
        <Answered answer={answer}>
          {(editions) => (
            <ul className={styles.editions}>
              {editions.map((facts) => {
                const { text, detail } = describeEdition(facts, i18n);
                return (
                  <li key={facts.edition}>
                    {text}
                    {detail && <small>{detail}</small>}
                  </li>
                );
              })}
            </ul>
          )}
        </Answered>
      </NeedsNames>
    </Card>
  );
}
