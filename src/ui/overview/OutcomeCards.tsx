import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { splitCleared } from "../../analysis/scenarios/comparison";
import type { SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { useScenarios } from "../bridge/useScenarios";
import { Card } from "../kit/Card";
import type { PlanProps } from "../state/round";
import { Waterfall, type Bar } from "./Waterfall";

const STEP_TONES = {
  cleared: "setoff",
  netted: "setoff",
  setoff: "setoff",
  ownFunds: "loan",
  loan: "loan",
  barter: "barter",
} as const;

interface WaterfallStep {
  readonly id: keyof typeof STEP_TONES;
  readonly amount: number;
}

export function DebtCard({
  totals,
  steps,
}: {
  totals: Totals;
  steps: readonly WaterfallStep[];
}): ReactElement {
  const { t } = useTranslation("explore");
  const levelAfter = (count: number): number =>
    steps.slice(0, count).reduce((level, { amount }) => level - amount, totals.total);
  const bars: Bar[] = [
    { id: "before", label: t("outcome.before"), tone: "debt", to: totals.total },
    ...steps.map(({ id }, i) => ({
      id,
      label: t(`outcome.${id}`),
      tone: STEP_TONES[id],
      from: levelAfter(i),
      to: levelAfter(i + 1),
    })),
    { id: "remaining", label: t("outcome.remaining"), tone: "debt", to: totals.remaining },
  ];
  return (
    <Card title={t("outcome.title")} note={t(steps.length > 1 ? "outcome.noteParts" : "outcome.note")}>
      <Waterfall bars={bars} whole={totals.total} />
    </Card>
  );
}

/** Shows all that is cleared as one step until the solves that split it are done. */
export function SplitDebtCard({ result, totals }: PlanProps): ReactElement {
  const { value: split, pending } = useScenarios(result, async function* (run) {
    yield await splitCleared(result.model as SettlementModel, totals, run);
  });
  const steps: WaterfallStep[] =
    split && !pending
      ? (["setoff", "barter", "ownFunds", "loan"] as const).flatMap((id) =>
          split[id] === null ? [] : { id, amount: split[id] },
        )
      : [{ id: "cleared", amount: totals.cleared }];
  return <DebtCard totals={totals} steps={steps} />;
}

export function BarterCard({ result: { supply }, totals: { barter } }: PlanProps): ReactElement {
  const { t } = useTranslation("explore");
  const bars: Bar[] = [
    { id: "offered", label: t("outcome.offered"), tone: "debt", to: supply },
    { id: "delivered", label: t("outcome.delivered"), tone: "barter", from: supply, to: supply - barter },
    { id: "unsold", label: t("outcome.unsold"), tone: "debt", to: supply - barter },
  ];
  return (
    <Card title={t("outcome.barterTitle")} note={t("outcome.barterNote")}>
      <Waterfall bars={bars} whole={supply} />
    </Card>
  );
}
