import { FileSpreadsheet, Plus, X } from "lucide-react";
import { memo, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { InputFile } from "../../project/project";
import { foldNotices } from "../../wording/foldNotices";
import { useAutosave } from "../persistence/autosave";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { Confirm } from "../kit/Confirm";
import { DisclosureButton } from "../kit/DisclosureButton";
import { FilePicker } from "../kit/FilePicker";
import { useFirstItems } from "../kit/useFirstItems";
import { UndoReplacement } from "../review/UndoReplacement";
import { closeProject, removeFile } from "../state/files";
import { useNamesHidden } from "../state/names";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { openNotices } from "../state/view";
import styles from "./FileList.module.css";
import { SideSection } from "./SideSection";
import side from "./SideSection.module.css";

/** More files would push the settings out of sight. */
const MOST_UNFOLDED = 3;
const FILES_AT_ONCE = 100;

export function FileList(): ReactElement {
  const { t, i18n } = useTranslation("page");
  const loaded = useProject((project) => project.sources.files);
  const arriving = useRound(({ pendingFiles }) =>
    pendingFiles?.reading === null ? pendingFiles.sources.files : null,
  );
  const report = useRound(({ report, result }) => result && report);
  const notices = foldNotices(report?.notices ?? [], i18n).filter((line) => line.needsAttention).length;
  const files = arriving ?? loaded;
  const [showsAll, setShowsAll] = useState(false);
  const folds = files.length > MOST_UNFOLDED;
  const title = folds ? (
    <DisclosureButton isExpanded={showsAll} onChange={setShowsAll}>
      {t("files.counted", { total: files.length })}
    </DisclosureButton>
  ) : (
    t("files.title")
  );
  return (
    <SideSection title={title} action={<StartOver ask={files.some((file) => !file.fictional)} />}>
      {(showsAll || !folds) && <Files files={files} />}
      <div className={styles.foot}>
        <FilePicker>
          <Button variant="link" icon={Plus}>
            {t("files.add")}
          </Button>
        </FilePicker>
        <UndoReplacement />
        {files.some((file) => file.fictional) && <Badge tone="debt">{t("files.fictional")}</Badge>}
        {notices > 0 && (
          <Button variant="link" onPress={openNotices}>
            <Badge tone="warning">{t("files.notices", { count: notices })}</Badge>
          </Button>
        )}
      </div>
    </SideSection>
  );
}

const Files = memo(function Files({ files }: { files: readonly InputFile[] }): ReactElement {
  const { t } = useTranslation(["page", "present"]);
  const isHidden = useNamesHidden();
  const { shown, more } = useFirstItems(files, FILES_AT_ONCE);
  return (
    <ul className={side.list}>
      {shown.map(({ name }, i) => {
        const label = isHidden ? `${t("present:labels.file")} ${i + 1}` : name;
        return (
          <li key={name}>
            <FileSpreadsheet aria-hidden />
            <span className={styles.name} title={label}>
              {label}
            </span>
            <IconButton
              icon={X}
              label={t("files.remove", { name: label })}
              onPress={() => removeFile(name)}
            />
          </li>
        );
      })}
      {more && <li>{more}</li>}
    </ul>
  );
});

function StartOver({ ask }: { ask: boolean }): ReactElement {
  const { t } = useTranslation(["page", "persistence"]);
  const saved = useAutosave(({ status }) => status === "saved");
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button variant="link" onPress={ask ? () => setAsking(true) : closeProject}>
        {t("files.startOver")}
      </Button>
      {asking && (
        <Confirm
          title={t("files.startOverTitle")}
          action={t("files.startOver")}
          onConfirm={closeProject}
          onClose={() => setAsking(false)}
        >
          <p>{t(saved ? "persistence:rounds.staysSaved" : "files.startOverText")}</p>
        </Confirm>
      )}
    </>
  );
}
