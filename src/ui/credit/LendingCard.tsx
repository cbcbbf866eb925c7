import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { compareLending, type SideBySide } from "../../analysis/variants/comparison";
import type { Lending } from "../../analysis/variants/variant";
import { formatUnits } from "../../ledger/money";
import type { SettlementModel } from "../../models/model";
import { lendingComparison } from "../../tables/lendingComparison";
import { useVariants } from "../bridge/useVariants";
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
  const { t, i18n } = useTranslation(["credit", "explore", "decisions"]);
  const answer = useVariants(result, async function* (run) {
    yield await compareLending(result.model as SettlementModel, totals, result.lending, run);
  });
  const format = useFormat();

  const nameOf = (lending: Lending, name: string): ReactElement =>
    lending === result.lending ? (
      <>
        {name} <Badge tone="info">{t("explore:curve.current")}</Badge>
      </>
    ) : (
      <Button
        variant="link"
        onPress={() => changeSettings({ secured: lending === "secured" ? "yes" : "no" })}
      >
        {name}
      </Button>
    );

  function table(found: SideBySide): ReactElement {
    const amount = (units: number): ReactElement => <Decimal exact={formatUnits(units, result.decimals)} />;
    const { title, headers, rows } = lendingComparison(found, amount, format, i18n);
    return (
      <FigureTable
        label={title}
        isBusy={answer.pending}
        headers={headers}
        rows={rows.map(({ lending, name, figures }) => ({
          name: nameOf(lending, name),
          figures: figures ?? t("decisions:scenarios.noPlan"),
        }))}
      />
    );
  }

  return (
    <Card title={t("sideBySide")}>
      <Answered answer={answer}>{table}</Answered>
    </Card>
  );
}
