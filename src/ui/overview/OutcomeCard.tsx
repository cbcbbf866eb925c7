import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { splitCleared } from "../../analysis/variants/comparison";
import { type SettlementModel } from "../../models/model";
import { useVariants } from "../bridge/useVariants";
import { FilterMark } from "../groups/FilterMark";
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

interface Outcome {
  readonly title: string;
  readonly note: string;
  readonly bars: readonly Bar[];
  readonly whole: number;
}

/** With `splits`, what is cleared is one step only until the solves that split it are done. */
export function useOutcome({ result, totals }: PlanProps, splits: boolean): Outcome {
  const { t } = useTranslation("explore");
  const { model, supply } = result;
  const { value: split, pending } = useVariants(result, async function* (run) {
    yield splits ? await splitCleared(model as SettlementModel, totals, run) : null;
  });

  if (model === "barter") {
    const unsold = supply - totals.barter;
    const bars: Bar[] = [
      { id: "offered", label: t("outcome.offered"), tone: "debt", to: supply },
      { id: "delivered", label: t("outcome.delivered"), tone: "barter", from: supply, to: unsold },
      { id: "unsold", label: t("outcome.unsold"), tone: "debt", to: unsold },
    ];
    return { title: t("outcome.barterTitle"), note: t("outcome.barterNote"), bars, whole: supply };
  }

  const steps: WaterfallStep[] =
    split && !pending
      ? (["setoff", "barter", "ownFunds", "loan"] as const).flatMap((id) =>
          split[id] === null ? [] : { id, amount: split[id] },
        )
      : [{ id: model === "redistribution" ? "netted" : "cleared", amount: totals.cleared }];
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
  const note = t(steps.length > 1 ? "outcome.noteParts" : "outcome.note");
  return { title: t("outcome.title"), note, bars, whole: totals.total };
}

/** What each method adds. With set-off alone it would only repeat the headline. */
export function OutcomeCard(plan: PlanProps): ReactElement {
  const { title, note, bars, whole } = useOutcome(plan, true);
  return (
    <Card title={title} note={note} actions={<FilterMark />}>
      <Waterfall bars={bars} whole={whole} />
    </Card>
  );
}
