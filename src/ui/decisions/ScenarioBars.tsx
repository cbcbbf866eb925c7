import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ScenarioComparison } from "../../tables/scenarioComparison";
import { Badge } from "../kit/Badge";
import { useFormat } from "../kit/useFormat";
import { type Rank, Ranking } from "../overview/Ranking";

interface Props {
  readonly comparison: ScenarioComparison;
  /** Follows a scenario's name. */
  readonly after?: (name: string, place: number) => ReactNode;
}

/** What each scenario clears of the common total, and what sets it apart. */
export function ScenarioBars({ comparison: { scenarios, base, total }, after }: Props): ReactElement {
  const { t } = useTranslation("decisions");
  const format = useFormat();
  const ranks = scenarios.map(({ name, differences, totals }, place): Rank => ({
    label: (
      <>
        <b>{name}</b>
        {place === base && scenarios.length > 1 && <Badge tone="debt">{t("scenarios.base")}</Badge>}
        {after?.(name, place)}
      </>
    ),
    figure: totals
      ? `${format.compact(totals.cleared)} · ${format.percent(totals.cleared / (total || 1))}`
      : t(totals === null ? "scenarios.noPlan" : "scenarios.pending"),
    note: [
      ...differences,
      ...(totals?.borrowed ? [t("scenarios.borrows", { amount: format.compact(totals.borrowed) })] : []),
    ].join(" · "),
    part: Math.max(totals?.cleared ?? 0, 0),
    whole: total,
    tone: "setoff",
  }));
  return <Ranking ranks={ranks} />;
}
