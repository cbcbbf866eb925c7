import { useState, type ReactElement } from "react";
import { Button } from "react-aria-components";
import { useTranslation } from "react-i18next";
import styles from "./AboutButton.module.css";
import { AboutDialog } from "./AboutDialog";

/** The app's name, with a link under it: the side panel has no width left for one more icon. */
export function AboutButton(): ReactElement {
  const { t } = useTranslation("about");
  const [shown, setShown] = useState(false);
  return (
    <>
      <Button className={styles.button} onPress={() => setShown(true)}>
        <strong>Scontra</strong> <small>{t("open")}</small>
      </Button>
      {shown && <AboutDialog onClose={() => setShown(false)} />}
    </>
  );
}
