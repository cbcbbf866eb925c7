import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { clearedPerUnit, compareLending } from "../../analysis/scenarios/comparison";
import { LENDINGS, type ScenarioResult } from "../../analysis/scenarios/scenario";
import type { SettlementModel } from "../../models/model";
import { useScenarios } from "../bridge/useScenarios";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import figures from "../kit/figures.module.css";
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
  return (
    <Card title={t("sideBySide")}>
      <Answered answer={answer}>
        {(found) => (
          <table className={figures.table} aria-label={t("sideBySide")} aria-busy={answer.pending}>
            <thead>
              <tr>
                <td />
                {headers.map((header) => (
                  <th key={header} scope="col">
                    {header}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {LENDINGS.map((lending) => (
                <tr key={lending}>
                  <th scope="row">
                    {lending === result.lending ? (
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
                    )}
                  </th>
                  <Figures totals={found[lending]} without={found.without} />
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Answered>
    </Card>
  );
}

function Figures({ totals, without }: Record<"totals" | "without", ScenarioResult>): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  if (!totals) return <td colSpan={4}>{t("comparison.noPlan")}</td>;
  const perUnit = clearedPerUnit(totals, without);
  return (
    <>
      <td>{format.money(totals.cleared)}</td>
      <td>{format.money(totals.borrowed)}</td>
      <td>{format.money(totals.uncovered)}</td>
      <td>{perUnit === null ? "—" : format.ratio(perUnit)}</td>
    </>
  );
}
