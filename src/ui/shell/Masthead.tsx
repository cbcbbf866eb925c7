import { Moon, RefreshCw, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { LANGUAGES } from "../../wording/translator";
import { AboutButton } from "../about/AboutButton";
import { IconButton } from "../kit/Button";
import { Segmented } from "../kit/Segmented";
import { prefer, usePreferences } from "../state/preferences";
import styles from "./Masthead.module.css";

export function Masthead(): ReactElement {
  const { t } = useTranslation("page");
  const { language, theme } = usePreferences();
  const other = theme === "dark" ? "light" : "dark";
  return (
    <header className={styles.masthead}>
      <span className={styles.mark}>
        <RefreshCw aria-hidden />
      </span>
      <div className={styles.name}>
        <AboutButton />
      </div>
      <Segmented
        label={t("common.language")}
        choices={LANGUAGES.map((id) => ({ id, label: id.toUpperCase() }))}
        value={language}
        onChange={(id) => prefer("language", id)}
      />
      <IconButton
        icon={other === "dark" ? Moon : Sun}
        label={t(`common.theme.${other}`)}
        onPress={() => prefer("theme", other)}
      />
    </header>
  );
}
