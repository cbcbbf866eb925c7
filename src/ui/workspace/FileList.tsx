import { FileSpreadsheet, Plus, X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { foldNotices } from "../../wording/foldNotices";
import { useAutosave } from "../persistence/autosave";
import { Badge } from "../kit/Badge";
import { Button, IconButton } from "../kit/Button";
import { Confirm } from "../kit/Confirm";
import { DisclosureButton } from "../kit/DisclosureButton";
import { FilePicker } from "../kit/FilePicker";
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

export function FileList(): ReactElement {
  const { t, i18n } = useTranslation(["page", "present"]);
  const loaded = useProject((project) => project.sources.files);
  const arriving = useRound(({ pendingFiles }) =>
    pendingFiles?.reading === null ? pendingFiles.sources.files : null,
  );
  const report = useRound(({ report, result }) => result && report);
  const notices = foldNotices(report?.notices ?? [], i18n).filter((line) => line.needsAttention).length;
  const files = arriving ?? loaded;
  const isHidden = useNamesHidden();
  const labelled = files.map(({ name }, i) => ({
    name,
    label: isHidden ? `${t("present:labels.file")} ${i + 1}` : name,
  }));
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
      <ul className={side.list} hidden={folds && !showsAll}>
        {labelled.map(({ name, label }) => (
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
        ))}
      </ul>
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
