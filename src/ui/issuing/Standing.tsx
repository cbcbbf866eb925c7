// Where the plan on the screen stands: not issued, an edition, or a what-if beside one.
import { Lock, Plus, Stamp } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { answersFor } from "../../import/answers";
import { isKindOfDebts } from "../../import/fields";
import type { RunSummary } from "../../worker/summary";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { FilePicker } from "../kit/FilePicker";
import { useProject } from "../state/project";
import { useRecord } from "../state/record";
import { isCurrent, useRound } from "../state/round";
import { openRoundDialog } from "../state/roundDialog";
import { backToIssuedPlan } from "./editions";

export function StandingMark({ result: { standing, purchase } }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["rounds", "why"]);
  const isReady = useRound((round) => isCurrent(round) && round.pendingFiles === null);
  const isClosed = useRecord(({ closed }) => closed !== "");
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
  const isClosed = useRecord(({ closed }) => closed !== "");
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

/** For a round that so far has only the debts that the last one left. */
export function NewFilesOffer({ result }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["rounds", "page"]);
  const answers = useProject(({ sources }) => sources.answers);
  const tables = useRound(({ report }) => report?.tables) ?? [];
  const ofDebts = tables.filter(({ used, kind }) => used && isKindOfDebts(kind));
  const isCarriedAlone =
    ofDebts.length > 0 && ofDebts.every(({ file }) => answersFor(answers, file, null).earlier);
  if (!isCarriedAlone || result.standing) return null;
  const add = (
    <FilePicker>
      <Button variant="primary" icon={Plus}>
        {t("page:files.add")}
      </Button>
    </FilePicker>
  );
  return (
    <Callout tone="info" actions={add}>
      {t("close.carried")}
    </Callout>
  );
}
