import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Edit } from "../../analysis/whatIf/edit";
import { whatIfEdits } from "../../project/issued";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { useShownEdit } from "../state/names";
import { undoEdits, useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import side from "../workspace/SideSection.module.css";
import { useEditWords } from "./useEditWords";

export function EditList(): ReactElement {
  const { t } = useTranslation("page");
  const words = useEditWords();
  const asShown = useShownEdit();
  const describe = (edit: Edit): string => {
    const shown = asShown(edit);
    return shown ? words.edit(shown) : "…";
  };
  const project = useProject();
  const edits = whatIfEdits(project);
  const applied = useRound((state) => (isCurrent(state) ? state.result?.effects.applied : undefined));
  const undoAll = edits.length > 1 && (
    <Button variant="link" onPress={() => undoEdits(edits)}>
      {t("whatIf.undoAll")}
    </Button>
  );
  return (
    <SideSection title={t("whatIf.title")} action={undoAll}>
      <ul className={side.list} data-spaced>
        {edits.map((edit) => (
          <li key={JSON.stringify(edit)}>
            <span>
              {describe(edit)}{" "}
              {applied?.[project.edits.indexOf(edit)] === false && (
                <Badge tone="warning">{t("whatIf.notFound")}</Badge>
              )}
            </span>
            <IconButton
              icon={Undo2}
              label={t("whatIf.undo", { edit: describe(edit) })}
              onPress={() => undoEdits([edit])}
            />
          </li>
        ))}
      </ul>
      <p className={side.note}>{t("whatIf.filesUntouched")}</p>
    </SideSection>
  );
}
