import { useEffect, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { settlesDebts } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { FilterMark } from "../groups/FilterMark";
import { Segmented } from "../kit/Segmented";
import { Switch } from "../kit/Switch";
import { useStudies } from "../state/studies";
import { navigate, QUESTIONS, useView } from "../state/view";
import styles from "./Decisions.module.css";
import { Invitations } from "./Invitations";
import { OnRequest } from "./OnRequest";
import { Refusals } from "./Refusals";
import { Scenarios } from "./Scenarios";

const VIEWS = { invitations: Invitations, refusals: Refusals, scenarios: Scenarios };

export function DecisionsTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("decisions");
  const chosen = useView(({ question }) => question);
  const hasAll = settlesDebts(result.model);
  const question = hasAll ? chosen : "scenarios";
  const View = VIEWS[question];
  return (
    <>
      {hasAll && (
        <div className={styles.bar}>
          <Segmented
            label={t("views.label")}
            choices={QUESTIONS.map((id) => ({ id, label: t(`views.${id}`) }))}
            value={question}
            onChange={(id) => navigate({ question: id })}
          />
          <FilterMark isInline />
          {question !== "scenarios" && <ReportSwitch study={question} />}
        </div>
      )}
      <OnRequest result={result} question={question}>
        {question !== "scenarios" && <Made study={question} />}
        <View result={result} />
      </OnRequest>
    </>
  );
}

type Reported = "invitations" | "refusals";

function setReported(study: Reported, isReported: boolean): void {
  useStudies.setState(({ reported }) => ({ reported: { ...reported, [study]: isReported } }));
}

function ReportSwitch({ study }: { study: Reported }): ReactElement {
  const { t } = useTranslation("decisions");
  const isReported = useStudies(({ reported }) => reported[study] === true);
  return (
    <Switch className={styles.end} isSelected={isReported} onChange={(isOn) => setReported(study, isOn)}>
      {t("inReport")}
    </Switch>
  );
}

/** A study goes into the report once the user has made it, unless they have said otherwise. */
function Made({ study }: { study: Reported }): null {
  useEffect(() => {
    if (useStudies.getState().reported[study] === undefined) setReported(study, true);
  }, [study]);
  return null;
}
