import { useCallback, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { InputFile } from "../../project/project";
import type { RemoteApi } from "../bridge/bridge";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { Busy } from "../kit/Placeholder";
import { latestSources } from "../state/files";
import { dismissIncomingFiles, keepBothNamesakes, placeIncomingFiles } from "./incomingFiles";
import { KeepBoth } from "./KeepBoth";
import { compareNamesakes } from "./namesakes";
import { useTrial } from "./useTrial";
import { VersionChanges } from "./VersionChanges";
import styles from "./Versions.module.css";

const MOST_SHOWN = 20;

/** A file of the same name replaces the loaded one as a whole, whatever rows or sheets they have in common. */
export function NamesakeDialog({ name, files }: { name: string; files: readonly InputFile[] }): ReactElement {
  const { t } = useTranslation(["identity", "review", "page"]);
  const [loaded] = useState(latestSources);
  // A comparison that fails takes away only the details.
  const { value, pending } = useTrial(
    useCallback((api: RemoteApi) => compareNamesakes(api, loaded, files), [loaded, files]),
  );
  const pairs = pending ? [] : (value ?? []);
  const names = [t("versions.loaded"), t("versions.new")] as const;
  const replace = (
    <Button variant="primary" onPress={() => placeIncomingFiles("replace")}>
      {t("review:incomingFiles.replace")}
    </Button>
  );
  const footer = <Button onPress={dismissIncomingFiles}>{t("page:common.cancel")}</Button>;
  return (
    <Dialog
      title={t("review:incomingFiles.namesake.title")}
      onClose={dismissIncomingFiles}
      wide
      footer={footer}
    >
      <div className={styles.card}>
        <div className={styles.account}>
          <h3>{t("versions.namesake", { name })}</h3>
          {pending ? <Busy /> : pairs.length === 0 && <p>{t("versions.notCompared")}</p>}
          {pairs.slice(0, MOST_SHOWN).map((pair) => (
            <div key={`${pair.earlier}\n${pair.later}`}>
              {(pairs.length > 1 || pair.earlier !== name) && <h4>{pair.earlier}</h4>}
              <VersionChanges versions={pair} names={names} />
            </div>
          ))}
          {pairs.length > MOST_SHOWN && (
            <p>{t("versions.moreTables", { number: pairs.length - MOST_SHOWN })}</p>
          )}
        </div>
        <div className={styles.choices}>
          <div className={styles.group}>
            {replace}
            {!pending && pairs.length === 0 && (
              <Button onPress={() => placeIncomingFiles("add")}>{t("versions.keepBoth")}</Button>
            )}
          </div>
          {pairs.length > 0 && (
            <KeepBoth
              pairs={pairs}
              names={[t("versions.theLoaded"), t("versions.theNew")]}
              onChoose={(choice) => keepBothNamesakes(pairs, choice)}
            />
          )}
        </div>
      </div>
    </Dialog>
  );
}
