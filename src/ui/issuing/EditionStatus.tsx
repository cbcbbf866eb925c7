// Where the plan on the screen stands: not issued, an edition, or a what-if beside one.
import { Lock, Stamp } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useIsClosed } from "../state/record";
import { isCurrent, useRound } from "../state/round";
import { openRoundDialog } from "../state/roundDialog";
import { backToIssuedPlan } from "./editions";

export function EditionMark({ result: { standing, purchase } }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["rounds", "why"]);
  const isReady = useRound((round) => isCurrent(round) && round.pendingFiles === null);
  const isClosed = useIsClosed();
  if (purchase) return <Badge tone="warning">{t("why:trial.badge")}</Badge>;
  if (!standing)
    return (
      <Button
        variant="link"
        icon={Stamp}
        isDisabled={!isReady}
        onPress={() => openRoundDialog({ kind: "issue" })}
      >
        {t("issue.action")}
      </Button>
    );
  const { edition, isIssued } = standing;
  return (
    <span data-testid="edition" data-value={isIssued ? edition : "what-if"}>
      <Badge tone={isIssued ? "info" : "warning"}>
        {isIssued && <Lock aria-hidden />}
        {t(`standing.${isIssued ? (isClosed ? "closed" : "issued") : "whatIf"}`, { edition })}
      </Badge>
    </span>
  );
}

/** `children` say how the what-if differs from the edition. */
export function BesideEdition({ children }: { children?: ReactNode }): ReactNode {
  const { t } = useTranslation("rounds");
  const result = useRound((round) => round.result);
  const isClosed = useIsClosed();
  if (result?.standing?.isIssued !== false) return null;
  const actions = (
    <>
      {result.tieRule === "most" && !isClosed && (
        <Button onPress={() => openRoundDialog({ kind: "amend" })}>{t("amend.action")}</Button>
      )}
      <Button variant="primary" onPress={backToIssuedPlan}>
        {t("standing.back")}
      </Button>
    </>
  );
  return (
    <div data-testid="what-if">
      <Callout tone="warning" actions={actions}>
        <span>
          <strong>{t("standing.beside", { edition: result.standing.edition })}</strong> {children}
        </span>
      </Callout>
    </div>
  );
}
