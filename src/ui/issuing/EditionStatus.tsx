// Where the plan on the screen stands: not issued, an edition, or a what-if beside one.
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useIsClosed } from "../state/record";
import { useRound } from "../state/round";
import { openRoundDialog } from "../state/roundDialog";
import { backToIssuedPlan } from "./editions";

export function EditionMark({ result }: { result: RunSummary }): ReactNode {
  const { standing, purchase } = result;
  if (purchase || !standing) return <EditionBadge result={result} />;
  return (
    <span data-testid="edition" data-value={standing.isIssued ? standing.edition : "what-if"}>
      <EditionBadge result={result} />
    </span>
  );
}

/** Says which edition a plan is, or that it is only a what-if. A plan that was never issued has none. */
export function EditionBadge({ result: { standing, purchase } }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["rounds", "why"]);
  const isClosed = useIsClosed();
  if (purchase) return <Badge tone="warning">{t("why:trial.badge")}</Badge>;
  if (!standing) return null;
  const { edition, isIssued } = standing;
  return (
    <Badge tone={isIssued ? "info" : "warning"}>
      {isIssued && <Lock aria-hidden />}
      {t(`standing.${isIssued ? (isClosed ? "closed" : "issued") : "whatIf"}`, { edition })}
    </Badge>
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
