// The slides of the studies that the user has made.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { NOBODY_CRITICAL } from "../../analysis/studies/refusals/critical";
import {
  describeBestScenario,
  describeInvitation,
  describeLosses,
  describeRange,
} from "../../wording/describeDecisions";
import type { RunSummary } from "../../worker/summary";
import { InvitationChart, RangeChart } from "../decisions/charts";
import { useCritical, useInvitation, useRange, useScenarios } from "../decisions/findings";
import { Losses } from "../decisions/Refusals";
import { Running } from "../decisions/Running";
import { ScenarioBars } from "../decisions/ScenarioBars";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useProject } from "../state/project";
import styles from "./Presentation.module.css";
import { Slide } from "./Slide";

export function InvitationSlide(): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const { curve, list, stage, progress } = useInvitation();
  const finding = curve && list ? describeInvitation({ curve, list }, format, i18n) : undefined;
  return (
    <Slide
      title={finding?.sentence ?? t("views.invitations")}
      note={finding && `${finding.detail} ${t("invite.searched")}`}
    >
      {curve && curve.most > 0 && <InvitationChart curve={curve} list={list} />}
      <Running kind={stage} progress={progress} />
    </Slide>
  );
}

/** As many as can be read from across a room. */
const REFUSALS_SHOWN = 4;

export function RefusalsSlide(): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const project = useProject();
  const [range, critical] = [useRange(project), useCritical(project)];
  const finding = range.done === 1 && range.found ? describeRange(range.found, format, i18n) : undefined;
  const dearest = critical.done === 1 && critical.found?.refusals.length ? critical.found : undefined;
  const { header } = describeLosses(dearest ?? NOBODY_CRITICAL, format, i18n);
  return (
    <Slide title={finding?.sentence ?? t("views.refusals")} note={finding?.detail}>
      <div className={styles.groups}>
        <figure>{range.found && range.found.most > 0 && <RangeChart range={range.found} />}</figure>
        {dearest && (
          <div>
            <h3>{`${t("critical.title")}. ${header}:`}</h3>
            <Losses critical={dearest} most={REFUSALS_SHOWN} />
          </div>
        )}
      </div>
      <Running kind="range" progress={range} />
    </Slide>
  );
}

export function ScenariosSlide({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const { comparison, progress } = useScenarios(result, null);
  const { value } = comparison;
  const isReady = value !== undefined && !comparison.pending && progress.done === 1;
  return (
    <Slide
      title={isReady ? describeBestScenario(value.scenarios, value.base, format, i18n) : t("views.scenarios")}
      note={value && t("scenarios.common", { total: format.amount(value.total) })}
    >
      <div className={styles.scenarios}>
        <Answered answer={comparison}>{(shown) => <ScenarioBars comparison={shown} />}</Answered>
      </div>
      <Running kind="scenario" progress={progress} />
    </Slide>
  );
}
