import { FileUp, SlidersHorizontal, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport, TableReport } from "../../import/reading";
import { IconButton } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { openReview } from "../review/reviewState";
import { removeTable } from "../state/files";

export function FileActions({
  table,
  report,
  disabled,
}: {
  table: TableReport;
  report: ReadingReport;
  disabled: boolean;
}): ReactElement {
  const { t } = useTranslation("review");
  const { name, kind, used } = table;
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
      <IconButton
        icon={Trash2}
        label={t("data.remove", { name })}
        isDisabled={disabled || (!used && table.sheet !== null)}
        onPress={() => removeTable(table, report)}
      />
    </>
  );
}
