import { ShieldCheck, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import { describeUnit } from "../../wording/describeSolving";
import type { RunSummary, SolvedSummary } from "../../worker/summary";
import { NewFilesOffer, StandingMark } from "../issuing/Standing";
import { Badge } from "../kit/Badge";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import { ReadAfreshOffer } from "../persistence/DiscrepancyWarning";
import type { PlanProps } from "../state/round";
import { TrialPurchase } from "../why/TrialPurchase";
import { CreditGain } from "./CreditGain";
import { Figure, MoneyFigure } from "./Figure";
import styles from "./Headline.module.css";
import { PlanChange } from "./PlanChange";
import { TotalInDoubt } from "./TotalInDoubt";
import { useProject } from "../state/project";
import { CutOffOffer, Outside } from "./Outside";

export function Headline({ result, outcome }: { result: RunSummary; outcome: SolvedSummary }): ReactElement {
  const { t } = useTranslation(["page", "solving"]);
  const { model, missing } = result;
  const hasCutOff = useProject(({ settings }) => settings.cutOff !== "");
  const proved = result.tieRule === "reduce" ? "bestWithin" : "verified";
  const Figures = model === "circulation" ? FlowFigures : model === "barter" ? BarterFigures : DebtFigures;
  return (
    <section className={styles.headline} aria-label={t("headline.title")}>
      <div className={styles.caption}>
        <h2>{t(`models.${model}.title`)}</h2>
        <Scope result={result} />
        {model !== "circulation" && <StandingMark result={result} />}
        <span title={t(`headline.${proved}Text`)} data-testid="verified" data-value={outcome.verified}>
          <Badge tone="setoff">
            <ShieldCheck aria-hidden />
            {t(`headline.${proved}`)}
          </Badge>
        </span>
      </div>
      <Figures result={result} totals={outcome.totals} />
      {missing[model].map((table) => (
        <Callout key={table} tone="warning">
          {t(`solving:problem.missingTable.${table}`)}
        </Callout>
      ))}
      {result.purchase && <TrialPurchase purchase={result.purchase} />}
      <NewFilesOffer result={result} />
      <ReadAfreshOffer />
      <TotalInDoubt />
      {result.holds.dueDates && MODELS[model].debts && !hasCutOff && !result.standing && <CutOffOffer />}
      <Outside result={result} />
      <PlanChange result={result} totals={outcome.totals} />
    </section>
  );
}

function Scope({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation("page");
  const { model, enterprises, debts, effects } = result;
  const unit = describeUnit(result, i18n);
  const [parties, links] =
    model === "circulation" ? (["nodes", "arcs"] as const) : (["enterprises", "debts"] as const);
  const facts = [
    t(`counts.${parties}`, { count: enterprises - effects.enterprisesLeftOut.length }),
    debts > 0 && t(`counts.${links}`, { count: debts }),
    result.scale ? t("headline.amountsIn", { unit }) : unit,
  ];
  return <p>{facts.filter(Boolean).join(" · ")}</p>;
}

function DebtFigures({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const { loans, barter } = MODELS[result.model];
  const share = totals.total > 0 ? totals.cleared / totals.total : 0;
  return (
    <>
      <dl className={styles.figures}>
        <MoneyFigure
          id="cleared"
          main
          tone="setoff"
          label={t("headline.cleared")}
          units={totals.cleared}
          aside={format.percent(share)}
        />
        <MoneyFigure id="total" label={t("headline.before")} units={totals.total} />
        <MoneyFigure id="remaining" tone="debt" label={t("headline.remaining")} units={totals.remaining} />
        {loans && (
          <MoneyFigure id="borrowed" tone="loan" label={t("headline.borrowed")} units={totals.borrowed} />
        )}
        {totals.ownFunds > 0 && (
          <MoneyFigure id="ownFunds" tone="loan" label={t("headline.ownFunds")} units={totals.ownFunds} />
        )}
        {barter && (
          <MoneyFigure id="barter" tone="barter" label={t("headline.bartered")} units={totals.barter} />
        )}
      </dl>
      <ShareBar tone="setoff" share={share} />
      {totals.borrowed > 0 && result.tieRule !== "reduce" && <CreditGain result={result} totals={totals} />}
      {result.model === "redistribution" && (
        <p className={styles.sentence}>
          <TriangleAlert aria-hidden />
          {t("headline.strangers")}
        </p>
      )}
    </>
  );
}

function BarterFigures({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const share = result.supply > 0 ? totals.barter / result.supply : 0;
  return (
    <>
      <dl className={styles.figures}>
        <MoneyFigure
          id="barter"
          main
          tone="barter"
          label={t("headline.bartered")}
          units={totals.barter}
          aside={format.percent(share)}
        />
        <MoneyFigure id="supply" label={t("headline.supply")} units={result.supply} />
        <MoneyFigure id="demand" label={t("headline.demand")} units={result.demand} />
        <MoneyFigure id="cleared" tone="setoff" label={t("headline.cleared")} units={totals.cleared} />
      </dl>
      <ShareBar tone="barter" share={share} />
    </>
  );
}

function FlowFigures({ totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  return (
    <dl className={styles.figures}>
      <Figure id="objective" main label={t("headline.cost")} exact={totals.objective} />
    </dl>
  );
}

function ShareBar({ tone, share }: { tone: "setoff" | "barter"; share: number }): ReactNode {
  return (
    <div className={styles.bar} data-tone={tone} aria-hidden>
      <div style={{ width: `${100 * Math.max(0, share)}%` }} />
    </div>
  );
}
