import { Archive, ArchiveRestore, FilePen, type LucideIcon } from "lucide-react";
import { useTranslation } from "react-i18next";
import { useIsClosed } from "../state/record";
import { openRoundDialog } from "../state/roundDialog";

interface RoundStep {
  readonly id: "amend" | "reopen" | "close" | "next";
  readonly icon: LucideIcon;
  readonly label: string;
  readonly run: () => void;
}

/** What can be done with an issued round: change it, or go on to the next. */
export function useRoundSteps(): RoundStep[] {
  const { t } = useTranslation("rounds");
  const close = (): void => openRoundDialog({ kind: "close", files: [] });
  return useIsClosed()
    ? [
        {
          id: "reopen",
          icon: ArchiveRestore,
          label: t("close.reopen"),
          run: () => openRoundDialog({ kind: "reopen" }),
        },
        { id: "next", icon: Archive, label: t("close.next"), run: close },
      ]
    : [
        {
          id: "amend",
          icon: FilePen,
          label: t("amend.action"),
          run: () => openRoundDialog({ kind: "amend" }),
        },
        { id: "close", icon: Archive, label: t("close.action"), run: close },
      ];
}
