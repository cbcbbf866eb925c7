import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { undoReplacement } from "../state/files";
import { useProject } from "../state/project";
import { useRound } from "../state/round";

/** It is there from a replacement until the files next change. */
export function UndoReplacement(): ReactNode {
  const { t } = useTranslation("identity");
  const canUndo = useRound(({ beforeReplacement, pendingFiles }) => beforeReplacement && !pendingFiles);
  const isIssued = useProject(({ issued }) => issued !== undefined);
  if (!canUndo || isIssued) return null;
  return (
    <Button variant="link" icon={Undo2} onPress={undoReplacement}>
      {t("versions.undo")}
    </Button>
  );
}
