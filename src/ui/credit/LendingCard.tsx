import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { clearedPerUnit, compareLending } from "../../analysis/scenarios/comparison";
import { LENDINGS, type Lending, type ScenarioResult } from "../../analysis/scenarios/scenario";
import { formatUnits } from "../../ledger/money";
import type { SettlementModel } from "../../models/model";
import { useScenarios } from "../bridge/useScenarios";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Decimal } from "../kit/Decimal";
import { FigureTable } from "../kit/FigureTable";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { changeSettings } from "../state/project";
import type { PlanProps } from "../state/round";

/** Open and secured lending side by side. Choosing the other one solves it. */
export function LendingCard({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation(["credit", "page", "explore"]);
  const answer = useScenarios(result, async function* (run) {
    yield await compareLending(result.model as SettlementModel, totals, result.lending, run);
  });
  const headers = [
    t("page:headline.cleared"),
    t("page:headline.borrowed"),
    t("page:columns.uncovered"),
    t("perUnit"),
  ];
  const format = useFormat();

  const nameOf = (lending: Lending): ReactElement =>
    lending === result.lending ? (
      <>
        {t(`lending.${lending}`)} <Badge tone="info">{t("explore:curve.current")}</Badge>
      </>
    ) : (
      <Button
        variant="link"
        onPress={() => changeSettings({ secured: lending === "secured" ? "yes" : "no" })}
      >
        {t(`lending.${lending}`)}
      </Button>
    );

  function figuresOf(found: ScenarioResult, without: ScenarioResult): ReactNode[] | string {
    if (!found) return t("explore:comparison.noPlan");
    const perUnit = clearedPerUnit(found, without);
    return [
      ...[found.cleared, found.borrowed, found.uncovered].map((units) => (
        <Decimal exact={formatUnits(units, result.decimals)} />
      )),
      perUnit === null ? "—" : format.ratio(perUnit),
    ];
  }

  return (
    <Card title={t("sideBySide")}>
      <Answered answer={answer}>
        {(found) => (
          <FigureTable
            label={t("sideBySide")}
            isBusy={answer.pending}
            headers={headers}
            rows={LENDINGS.map((lending) => ({
              name: nameOf(lending),
              figures: figuresOf(found[lending], found.without),
            }))}
          />
        )}
      </Answered>
    </Card>
  );
}
