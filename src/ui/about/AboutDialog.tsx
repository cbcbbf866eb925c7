import { useState, type ReactElement } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { useTranslation } from "react-i18next";
import text from "../../../LICENSE?raw";
import { license, version } from "../../../package.json";
import { Dialog } from "../kit/Dialog";
import styles from "./AboutDialog.module.css";
import { LIBRARIES_ID, type Library } from "./library";

const SCONTRA: Library = { name: "Scontra", version, licence: license, text };

export function AboutDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation("about");
  const [libraries] = useState(() => [SCONTRA, ...readLibraries()]);
  const [chosen, setChosen] = useState(0);
  return (
    <Dialog title={t("title")} onClose={onClose} wide>
      <div className={styles.lead}>
        <p>{t("lead", { version, licence: license })}</p>
        <p>{t("libraries")}</p>
      </div>
      <div className={styles.panes}>
        <ListBox
          aria-label={t("list")}
          className={styles.list}
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          selectedKeys={[chosen]}
          onSelectionChange={([index]) => setChosen(Number(index))}
        >
          {libraries.map((library, index) => (
            <ListBoxItem key={index} id={index} textValue={library.name} className={styles.item}>
              <span>{library.name}</span> <small>{library.version}</small>
            </ListBoxItem>
          ))}
        </ListBox>
        {/* The key starts each text at its top. */}
        <Licence key={chosen} library={libraries[chosen]} />
      </div>
    </Dialog>
  );
}

function Licence({ library: { name, version, licence, text } }: { library: Library }): ReactElement {
  const { t } = useTranslation("about");
  return (
    <section className={styles.licence} aria-label={t("text", { name })} tabIndex={0}>
      <h3>{name}</h3>
      <p>{t("terms", { version, licence })}</p>
      <pre lang="en">{text}</pre>
    </section>
  );
}

/** The development server bundles nothing, so its page has no list. */
function readLibraries(): Library[] {
  return JSON.parse(document.getElementById(LIBRARIES_ID)?.textContent ?? "[]") as Library[];
}
