import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { type Critical, NOBODY_CRITICAL } from "../../analysis/studies/refusals/critical";
import { DRAWS } from "../../analysis/studies/refusals/range";
import { describeDearest, describeLosses, describeRange } from "../../wording/describeDecisions";
import { Badge } from "../kit/Badge";
import { DecimalField } from "../kit/DecimalField";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { useFormat } from "../kit/useFormat";
import { Ranking } from "../overview/Ranking";
import { useProject } from "../state/project";
import { useStudies } from "../state/studies";
import { RangeChart } from "./charts";
import styles from "./Decisions.module.css";
import { Finding } from "./Finding";
import { useCritical, useRange } from "./findings";
import { Running } from "./Running";
import { useNames } from "./useNames";

export function Refusals(): ReactElement {
  return (
    <div className={styles.columns}>
      <RangeFinding />
      <CriticalFinding />
    </div>
  );
}

/** Percentiles of fewer draws jump about too much to be read. */
const FIRST_ESTIMATE = 10;

function RangeFinding(): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const study = useRange(useProject());
  const percent = useStudies(({ refusalPercent }) => refusalPercent);
  const [isTooHigh, setTooHigh] = useState(false);
  const range = study.found && study.found.draws.length >= FIRST_ESTIMATE ? study.found : undefined;
  const finding = range && describeRange(range, format, i18n);
  function choose(refusalPercent: string): void {
    setTooHigh(Number(refusalPercent) > 100);
    if (Number(refusalPercent) <= 100) useStudies.setState({ refusalPercent });
  }
  const controls = (
    <div className={styles.controls}>
      <DecimalField
        label={t("refusals.chance")}
        value={percent}
        maxDecimals={2}
        percent={{ maxDecimals: 2, onChange: choose }}
        hint={isTooHigh ? t("refusals.tooHigh") : undefined}
        onChange={choose}
      />
    </div>
  );
  const detail = finding && (
    <>
      {study.done < 1 && <Badge tone="warning">{t("run.soFar")}</Badge>} {finding.detail}
    </>
  );
  return (
    <Finding
      title={t("views.refusals")}
      sentence={finding?.sentence}
      detail={detail}
      controls={controls}
      testId="range-finding"
    >
      <div className={styles.plot}>{range && range.most > 0 && <RangeChart range={range} />}</div>
      <Running kind="range" progress={study} />
      {study.done === 1 && <p className={styles.method}>{t("refusals.method", { total: DRAWS })}</p>}
    </Finding>
  );
}

function CriticalFinding(): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const project = useProject();
  const study = useCritical(project);
  const critical = study.found ?? NOBODY_CRITICAL;
  const { refusals, cleared } = critical;
  const first = refusals.at(0);
  const name = useNames(first ? [first.enterprise] : []);
  const { header, method } = describeLosses(critical, format, i18n);
  const isOver = study.done === 1;
  const sentence = first
    ? describeDearest(name(first.enterprise), first, cleared ?? 0, format, i18n)
    : t(cleared === null ? "scenarios.noPlan" : "critical.none");
  const title = t(project.issued ? "critical.unanswered" : "critical.title");
  return (
    <Finding
      title={title}
      sentence={isOver ? sentence : undefined}
      detail={first && `${title}. ${header}:`}
      testId="critical-finding"
    >
      <Running kind="critical" progress={study} />
      {study.found && <Losses critical={study.found} />}
      {isOver && first && <p className={styles.method}>{method}</p>}
    </Finding>
  );
}

export function Losses({ critical, most }: { critical: Critical; most?: number }): ReactElement {
  const { i18n } = useTranslation("decisions");
  const refusals = critical.refusals.slice(0, most);
  const nameOf = useNames(refusals.map(({ enterprise }) => enterprise));
  const { lines } = describeLosses(critical, useFormat(), i18n);
  const ranks = refusals.map(({ enterprise }, place) => ({
    label: most ? nameOf(enterprise) : <EnterpriseLink enterprise={enterprise} name={nameOf(enterprise)} />,
    figure: lines[place].figure,
    note: lines[place].note,
    part: lines[place].size,
    whole: lines[0].size,
    tone: "debt" as const,
  }));
  return <Ranking ranks={ranks} />;
}
