import { Save, ShieldCheck } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { saveCertifiedPlan, saveProjectFile } from "../persistence/projectFiles";
import { useNamesHidden } from "../state/names";
import { isCurrent, useRound } from "../state/round";
import { Section, type Action } from "./Section";

/** A project file needs no plan, so work can be saved whatever has become of it. */
export function ArchiveSection({ plan }: { plan: RunSummary | null }): ReactElement {
  const { t } = useTranslation("handover");
  const isReady = useRound(isCurrent);
  const isHidden = useNamesHidden();
  const isImagined = Boolean(plan?.purchase);
  const project: Action = {
    icon: Save,
    label: t("archive.project"),
    description: t("archive.projectText"),
    run: () => void saveProjectFile(),
  };
  const certified: Action = {
    icon: ShieldCheck,
    label: t("archive.certified"),
    description: t(isImagined ? "imagined" : "archive.certifiedText"),
    isDisabled: !isReady || isImagined,
    run: saveCertifiedPlan,
  };
  return (
    <Section
      title={t("archive.title")}
      actions={plan ? [project, certified] : [project]}
      note={isHidden && t("archive.realNames")}
    />
  );
}
