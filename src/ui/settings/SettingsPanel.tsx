import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { DEFAULT_SETTINGS, type Setting } from "../../models/settings";
import { Badge } from "../kit/Badge";
import { DisclosureButton } from "../kit/DisclosureButton";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import { ModelChoice } from "./ModelChoice";
import { SettingField } from "./SettingField";
import styles from "./SettingsPanel.module.css";
import { shownSettings } from "./shownSettings";

export function SettingsPanel(): ReactElement {
  const { t } = useTranslation("page");
  const settings = useProject((project) => project.settings);
  const result = useRound((state) => state.result);
  const [showsMore, setShowsMore] = useState(false);
  const { main, folded } = shownSettings(settings, result);
  // A folded setting must not shape the plan unnoticed.
  const changed = folded.filter((name) => settings[name] !== DEFAULT_SETTINGS[name]).length;
  const fieldOf = (name: Setting): ReactElement => <SettingField key={name} name={name} result={result} />;
  return (
    <SideSection title={t("settings.title")}>
      <ModelChoice chosen={settings.model} result={result} />
      {main.map(fieldOf)}
      {folded.length > 0 && (
        <div className={styles.more}>
          <div className={styles.toggle}>
            <DisclosureButton isExpanded={showsMore} onChange={setShowsMore}>
              {t("settings.more")}
            </DisclosureButton>
            {changed > 0 && <Badge tone="info">{t("settings.changed", { number: changed })}</Badge>}
          </div>
          <div className={styles.fields} hidden={!showsMore}>
            {folded.map(fieldOf)}
          </div>
        </div>
      )}
    </SideSection>
  );
}
