import { TriangleAlert } from "lucide-react";
import type { ComponentType, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import type { RunSummary, SolvedSummary } from "../../worker/summary";
import { comparesUnasked } from "../bridge/extraSolves";
import { Callout } from "../kit/Callout";
import { ReadAfreshOffer } from "../persistence/DiscrepancyWarning";
import { useProject } from "../state/project";
import type { PlanProps } from "../state/round";
import { TrialPurchase } from "../why/TrialPurchase";
import { CreditGain } from "./CreditGain";
import { FilesTotal } from "./FilesTotal";
import styles from "./Headline.module.css";
import { NewFilesOffer } from "./NewFilesOffer";
import { CutOffOffer, Outside, RatesOffer } from "./Outside";
import { PlanChange } from "./PlanChange";
import { SkippedRows } from "./SkippedRows";
import { TotalInDoubt } from "./TotalInDoubt";
import { UnitChange } from "./UnitChange";

/** What differs between the headline of a ledger and that of a bare network. */
export interface HeadlineParts {
  readonly Figures: ComponentType<PlanProps>;
  readonly Scope: ComponentType<{ result: RunSummary }>;
  readonly ShareBar?: ComponentType<PlanProps>;
  readonly EditionMark?: ComponentType<{ result: RunSummary }>;
}

interface Props {
  readonly parts: HeadlineParts;
  readonly result: RunSummary;
  readonly outcome: SolvedSummary;
  /** Otherwise it holds only the warnings, which no view may be without. */
  readonly isFull: boolean;
}

export function Headline({ parts, result, outcome: { totals }, isFull }: Props): ReactElement {
  const { t } = useTranslation(["page", "solving"]);
  return (
    <section className={isFull ? styles.headline : styles.warnings} aria-label={t("headline.title")}>
      {isFull && <FullFigures parts={parts} result={result} totals={totals} />}
      {/* Scripts find these by their test ids in any view. */}
      <div className={styles.remarks} hidden={!isFull}>
        <Remarks result={result} totals={totals} />
      </div>
      {result.missing[result.model].map((table) => (
        <Callout key={table} tone="warning">
          {t(`solving:problem.missingTable.${table}`)}
        </Callout>
      ))}
      {result.purchase && (
        <TrialPurchase
          purchase={result.purchase}
          absent={result.absentFromPurchase}
          isApplied={result.effects.applied[result.edits.indexOf(result.purchase)]}
        />
      )}
      <UnitChange />
      <NewFilesOffer result={result} />
      <ReadAfreshOffer />
      <TotalInDoubt />
      <PlanChange result={result} totals={totals} />
    </section>
  );
}

function FullFigures({ parts, result, totals }: PlanProps & Pick<Props, "parts">): ReactElement {
  const { Figures, ShareBar, Scope } = parts;
  const isCrowded = Boolean(totals.lots?.balancing) && MODELS[result.model].loans;
  return (
    <>
      <dl className={styles.figures} data-size={isCrowded ? "tight" : undefined}>
        <Figures result={result} totals={totals} />
      </dl>
      {ShareBar && <ShareBar result={result} totals={totals} />}
      <p className={styles.remark}>
        <Scope result={result} />
      </p>
    </>
  );
}

function Remarks({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  const { model } = result;
  const hasCutOff = useProject(({ settings }) => settings.cutOff !== "");
  return (
    <>
      {totals.borrowed > 0 && comparesUnasked(result) && <CreditGain result={result} totals={totals} />}
      {model === "redistribution" && (
        <p className={styles.sentence}>
          <TriangleAlert aria-hidden />
          {t("headline.strangers")}
        </p>
      )}
      {result.holds.dueDates && MODELS[model].debts && !hasCutOff && !result.standing && <CutOffOffer />}
      {MODELS[model].debts && <FilesTotal />}
      <SkippedRows />
      <Outside result={result} />
      <RatesOffer result={result} />
    </>
  );
}
