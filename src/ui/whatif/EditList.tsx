import { ListChecks, Undo2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Edit, editKey } from "../../analysis/whatIf/edit";
import { whatIfEdits } from "../../project/issued";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { holdsList, showList } from "../selection/showList";
import { useShownEdit } from "../state/names";
import { undoEdits, useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import side from "../workspace/SideSection.module.css";
import { useEditWords } from "./useEditWords";

export function EditList(): ReactElement {
  const { t } = useTranslation(["page", "selection"]);
  const words = useEditWords();
  const asShown = useShownEdit();
  const describe = (edit: Edit): string => {
    const shown = asShown(edit);
    return shown ? words.edit(shown) : "…";
  };
  const project = useProject();
  const edits = whatIfEdits(project);
  const effects = useRound((state) => (isCurrent(state) ? state.result?.effects : undefined));
  const warning = (edit: Edit): ReactNode => {
    const place = project.edits.indexOf(edit);
    if (effects?.applied[place] === false) return <Badge tone="warning">{t("whatIf.notFound")}</Badge>;
    const total = effects?.missing[place] ?? 0;
    return total > 0 && <Badge tone="warning">{t("selection:missing", { total })}</Badge>;
  };
  const undoAll = edits.length > 1 && (
    <Button variant="link" onPress={() => undoEdits(edits)}>
      {t("whatIf.undoAll")}
    </Button>
  );
  return (
    <SideSection title={t("whatIf.title")} action={undoAll}>
      <ul className={side.list} data-spaced>
        {edits.map((edit) => (
          <li key={editKey(edit)}>
            <span>
              {describe(edit)} {warning(edit)}
            </span>
            {holdsList(edit) && (
              <IconButton
                icon={ListChecks}
                label={t("selection:show", { edit: describe(edit) })}
                isDisabled={!effects?.applied[project.edits.indexOf(edit)]}
                onPress={() => void showList(edit)}
              />
            )}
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
