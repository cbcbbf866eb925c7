import { ListChecks, Stamp, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { backToIssuedPlan } from "../issuing/editions";
import { EditionBadge } from "../issuing/EditionStatus";
import { useRoundSteps } from "../issuing/useRoundSteps";
import { isCurrent, useRound } from "../state/round";
import { openRoundDialog } from "../state/roundDialog";
import { navigate } from "../state/view";
import { Section, type Action } from "./Section";

/** Issues the plan, or shows its edition and the steps that follow. */
export function PlanSection({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["handover", "rounds", "page"]);
  const { standing, purchase } = result;
  const isReady = useRound((round) => isCurrent(round) && round.pendingFiles === null);
  const steps = useRoundSteps().map((step) => ({ ...step, description: t(`plan.${step.id}`) }));
  const issue: Action = {
    icon: Stamp,
    label: t("rounds:issue.action"),
    description: t(purchase ? "imagined" : "plan.issue"),
    isMain: true,
    isDisabled: !isReady || purchase !== null,
    run: () => openRoundDialog({ kind: "issue" }),
  };
  const signatures: Action = {
    icon: ListChecks,
    label: t("page:tabs.signatures"),
    description: t("plan.signatures"),
    run: () => navigate({ tab: "signatures" }),
  };
  const back: Action = {
    icon: Undo2,
    label: t("rounds:standing.back"),
    description: t("plan.back"),
    isMain: true,
    run: backToIssuedPlan,
  };
  return (
    <Section
      title={t("plan.title")}
      actions={standing ? [standing.isIssued ? signatures : back, ...steps] : [issue]}
      note={standing?.isIssued === false && t("plan.whatIf", { edition: standing.edition })}
    >
      <EditionBadge result={result} />
    </Section>
  );
}
