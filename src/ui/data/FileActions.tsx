import { FileUp, SlidersHorizontal, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { TableReport } from "../../import/reading";
import { IconButton } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { openReview } from "../review/reviewState";
import { removeFile } from "../state/files";

export function FileActions({ table, disabled }: { table: TableReport; disabled: boolean }): ReactElement {
  const { t } = useTranslation("review");
  const { name, file, kind } = table;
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
      <FilePicker replaces={file}>
        <IconButton icon={FileUp} label={t("data.replace", { name: file })} isDisabled={disabled} />
      </FilePicker>
      <IconButton
        icon={Trash2}
        label={t("data.remove", { name: file })}
        isDisabled={disabled}
        onPress={() => removeFile(file)}
      />
    </>
  );
}
