import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { FailureText } from "../kit/Failure";
import { Progress } from "../kit/Progress";
import { cancelDownload, useDownloads } from "../state/downloads";

/** The progress of the file that is being written, or the problem with the last one. */
export function DownloadNews({ className }: { className: string }): ReactNode {
  const { t } = useTranslation(["page", "documents"]);
  const { writing, trouble } = useDownloads();
  if (writing)
    return (
      <div className={className}>
        <Progress label={t("downloads.writing", { name: writing.name })} done={writing.done} />
        <Button onPress={cancelDownload}>{t("common.cancel")}</Button>
      </div>
    );
  if (!trouble) return null;
  const close = <Button onPress={() => useDownloads.setState({ trouble: null })}>{t("common.close")}</Button>;
  return (
    <div className={className}>
      <Callout
        tone={trouble.kind === "failed" ? "danger" : "warning"}
        title={t(trouble.kind === "altered" ? "documents:dialog.altered" : `downloads.${trouble.kind}`, {
          name: trouble.name,
        })}
        actions={close}
      >
        <FailureText message={trouble.detail} />
      </Callout>
    </div>
  );
}
