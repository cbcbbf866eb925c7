// All that the page shows of a bare network: its cost, its size and its flows.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Figure } from "../headline/Figure";
import type { PlanProps } from "../state/round";
import { DataTable } from "../table/DataTable";

export function NetworkCost({ totals }: PlanProps): ReactElement {
  const { t } = useTranslation("page");
  return <Figure id="objective" main label={t("headline.cost")} exact={totals.objective} />;
}

export function NetworkSize({ result: { enterprises: nodes, debts: arcs } }: { result: RunSummary }): string {
  const { t } = useTranslation("page");
  const facts = [t("counts.nodes", { count: nodes }), arcs > 0 && t("counts.arcs", { count: arcs })];
  return facts.filter(Boolean).join(" · ");
}

export function FlowsTab(): ReactElement {
  const { t } = useTranslation("page");
  return <DataTable name="flows" label={t("tabs.flows")} />;
}
