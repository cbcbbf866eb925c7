import { FileUp, SlidersHorizontal, Trash2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { answersFor } from "../../import/answers";
import type { ReadingReport, TableReport } from "../../import/reading";
import { IconButton } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { openReview } from "../review/reviewState";
import { bringBackTable, removeTable } from "../state/files";
import { useProject } from "../state/project";

export function FileActions({
  table,
  report,
  disabled,
}: {
  table: TableReport;
  report: ReadingReport;
  disabled: boolean;
}): ReactElement {
  const { t } = useTranslation(["review", "identity"]);
  const { name, file, sheet, kind, used } = table;
  const isRemoved = useProject(({ sources }) => answersFor(sources.answers, file, sheet).leaveOut === true);
  return (
    <>
      {kind !== "network" && (
        <IconButton
          icon={SlidersHorizontal}
          label={t("data.review", { name })}
          isDisabled={disabled}
          onPress={() => openReview(name)}
        />
      )}
      <FilePicker replaces={table}>
        <IconButton icon={FileUp} label={t("data.replace", { name })} isDisabled={disabled} />
      </FilePicker>
      {isRemoved && sheet !== null ? (
        <IconButton
          icon={Undo2}
          label={t("identity:versions.bringBack", { name })}
          isDisabled={disabled}
          onPress={() => bringBackTable(name)}
        />
      ) : (
        <IconButton
          icon={Trash2}
          label={t("data.remove", { name })}
          isDisabled={disabled || (!used && sheet !== null)}
          onPress={() => removeTable(table, report)}
        />
      )}
    </>
  );
}
