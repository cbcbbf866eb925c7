import { Ban } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import {
  nextStretch,
  traceBothCurves,
  withCredit,
  type CreditCurve,
  type CreditCurves,
} from "../../analysis/variants/creditCurve";
import { curveSolves } from "../../analysis/variants/variant";
import { formatTrimmed } from "../../ledger/money";
import { MODELS } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { ratioKey } from "../../wording/describeCredit";
import type { RunSummary } from "../../worker/summary";
import type { Answer } from "../bridge/useAnswer";
import { useVariants } from "../bridge/useVariants";
import { FilterMark } from "../groups/FilterMark";
import { Card } from "../kit/Card";
import { Amount } from "../kit/Decimal";
import { Answered, Empty } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { changeSettings } from "../state/project";
import type { PlanProps } from "../state/round";
import { CurveChart } from "./CurveChart";
import styles from "./Overview.module.css";

function useCreditCurves(result: RunSummary): Answer<CreditCurves> {
  return useVariants(result, (run) =>
    traceBothCurves({ decimals: result.decimals, mostSolves: curveSolves(result) }, result, run),
  );
}

export function CreditCurveCard({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("explore");
  const { decimals } = result;
  const { loans } = MODELS[result.model];
  const model = withCredit(result.model);
  const answer = useCreditCurves(result);

  return (
    <Card
      title={t("curve.title")}
      note={t(!answer.value?.own.done ? "curve.computing" : totals.lots ? "curve.noteInLots" : "curve.note")}
      actions={<FilterMark />}
    >
      <Answered answer={answer}>
        {({ own: curve, other }) => {
          if (curve.points.length === 0) return <Empty icon={Ban} title={t("curve.none")} />;
          // Without loans, the plan is on the curve only if targeted credit adds nothing to it.
          const onCurve = !answer.pending && (loans || curve.points[0].objective === totals.objective);
          return (
            <>
              <CurveChart
                points={curve.points}
                otherPoints={other.done ? other.points : []}
                lending={result.lending}
                current={onCurve ? totals : null}
                onChoose={(pool) => changeSettings({ model, pool: formatTrimmed(pool, decimals) })}
              />
              <Findings curve={curve} from={onCurve ? totals : curve.points[0]} currency={result.currency} />
            </>
          );
        }}
      </Answered>
    </Card>
  );
}

interface FindingsProps {
  curve: CreditCurve;
  from: Totals;
  currency: string | null;
}

function Findings({ curve, from, currency }: FindingsProps): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const next = nextStretch(curve, from);
  const last = curve.points[curve.points.length - 1];
  return (
    <dl className={styles.findings} data-done={curve.done} data-testid="curve-findings">
      <div>
        <dt>{next ? t("curve.next", { credit: format.compact(next.credit) }) : t("curve.more")}</dt>
        <dd>
          {next
            ? t(`curve.${ratioKey({ currency })}`, { ratio: format.ratio(next.cleared / next.credit) })
            : t("curve.nothing")}
        </dd>
      </div>
      <div>
        <dt>{t("curve.saturation")}</dt>
        <dd>
          <Amount units={last.pool} />
        </dd>
      </div>
    </dl>
  );
}
