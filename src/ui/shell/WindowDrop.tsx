import { FileUp } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { addFiles } from "../review/incomingFiles";
import { droppedFiles } from "./droppedFiles";
import styles from "./WindowDrop.module.css";

/** Takes files and folders dropped anywhere. Left to itself, the browser would open them in place of the page. */
export function WindowDrop(): ReactNode {
  const { t } = useTranslation("page");
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal },
      );
    on("dragover", () => setHovering(true));
    on("dragleave", (event) => setHovering(event.relatedTarget !== null));
    on("drop", (event) => {
      setHovering(false);
      if (event.dataTransfer) void droppedFiles(event.dataTransfer).then(addFiles);
    });
    return () => listening.abort();
  }, []);

  return (
    hovering && (
      <div className={styles.target} aria-hidden>
        <FileUp />
        {t("files.release")}
      </div>
    )
  );
}
