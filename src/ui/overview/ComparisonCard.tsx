import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { compareModels, type Compared } from "../../analysis/variants/comparison";
import { formatTrimmed } from "../../ledger/money";
import { MODELS } from "../../models/model";
import { useVariants } from "../bridge/useVariants";
import { FilterMark } from "../groups/FilterMark";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { ask } from "../state/driver";
import { changeSettings } from "../state/project";
import type { PlanProps } from "../state/round";
import { Ranking, type Rank } from "./Ranking";

export function ComparisonCard({ result, totals: shown }: PlanProps): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const answer = useVariants(result, async function* (run) {
    const resources = await ask((api) => api.explore.resources());
    for await (const rows of compareModels(resources, run)) yield { rows, poolSet: resources.pool };
  });

  function rank({ model, pool, totals }: Compared, poolSet: number): Rank {
    const { loans, barter } = MODELS[model];
    const name = t(`comparison.model.${model}`);
    const choose = (): void =>
      changeSettings(
        loans && pool !== poolSet ? { model, pool: formatTrimmed(pool, result.decimals) } : { model },
      );
    const amounts = totals && [
      t("comparison.cleared", { amount: format.compact(totals.cleared) }),
      ...(loans ? [t("comparison.borrowed", { amount: format.compact(totals.borrowed) })] : []),
      ...(totals.ownFunds > 0 ? [t("comparison.ownFunds", { amount: format.compact(totals.ownFunds) })] : []),
      ...(barter ? [t("comparison.bartered", { amount: format.compact(totals.barter) })] : []),
    ];
    return {
      label:
        model === result.model && pool === shown.pool ? (
          <>
            {name} <Badge tone="info">{t("curve.current")}</Badge>
          </>
        ) : (
          <Button variant="link" onPress={choose}>
            {name}
          </Button>
        ),
      figure: totals ? format.percent(totals.cleared / (totals.total || 1)) : "—",
      note: amounts?.join(" · ") ?? t(totals === null ? "comparison.noPlan" : "comparison.pending"),
      part: totals?.cleared ?? 0,
      whole: shown.total,
      tone: "setoff",
    };
  }

  const example = answer.value?.rows.find(({ pool }) => pool > 0 && pool !== answer.value?.poolSet);
  const note = example
    ? t("comparison.noteWithExample", { pool: format.compact(example.pool) })
    : t("comparison.note");
  return (
    <Card title={t("comparison.title")} note={note} actions={<FilterMark />}>
      <Answered answer={answer}>
        {({ rows, poolSet }) => <Ranking ranks={rows.map((row) => rank(row, poolSet))} />}
      </Answered>
    </Card>
  );
}
