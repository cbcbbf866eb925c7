import { Download, FileStack, FileX, Printer } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { DocumentOrder } from "../../export/outputs";
import type { DocumentPreview } from "../../worker/outputsApi";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Answered, Empty } from "../kit/Placeholder";
import { useCanDownload } from "../state/downloads";
import styles from "./Documents.module.css";
import { DownloadNews } from "./DownloadNews";
import { useOrder, useOrderContext } from "./useOrder";

const TYPING_PAUSE_MS = 300;

/** A document's preview, with the buttons that print and save it. */
export function DocumentPane({ order }: { order: DocumentOrder }): ReactElement {
  const { t } = useTranslation("documents");
  const typed = useOrderContext();
  const context = useSettled(typed);
  const answer = useAnswer((api) => api.outputs.preview(order, context), [order, context]);
  const frame = useRef<HTMLIFrameElement>(null);
  const [loaded, setLoaded] = useState<DocumentPreview>();
  const place = useOrder();
  const canDownload = useCanDownload();

  const preview = answer.value;
  const stale = answer.pending || context !== typed;
  const shown = preview?.status === "shown";
  const isZip = order.kind === "statements";
  return (
    <>
      <div className={styles.actions}>
        <DownloadNews className={styles.news} />
        <Button
          variant="primary"
          icon={Printer}
          isDisabled={stale || !shown || loaded?.status !== "shown" || loaded.html !== preview.html}
          onPress={() => print(frame.current)}
        >
          {t(isZip ? "dialog.printAll" : "dialog.print")}
        </Button>
        <Button
          icon={Download}
          isDisabled={!canDownload || answer.pending || !(shown || preview?.status === "tooLong")}
          onPress={() => place(`${order.kind}.${isZip ? "zip" : "html"}`, order)}
        >
          {t(isZip ? "dialog.saveAll" : "dialog.save")}
        </Button>
      </div>
      <div className={styles.paper} aria-busy={stale}>
        <Answered answer={answer}>
          {(value) =>
            value.status === "shown" ? (
              <iframe
                // A new frame for each text: a frame that loads another adds a step to the Back button's history.
                key={value.html}
                ref={frame}
                title={t("dialog.preview")}
                sandbox="allow-same-origin allow-modals"
                srcDoc={value.html}
                onLoad={() => setLoaded(value)}
              />
            ) : (
              <NoPreview reason={value} ofAll={isZip} />
            )
          }
        </Answered>
      </div>
    </>
  );
}

function NoPreview({
  reason,
  ofAll,
}: {
  reason: Exclude<DocumentPreview, { status: "shown" }>;
  ofAll: boolean;
}): ReactElement {
  const { t } = useTranslation("documents");
  const status = reason.status === "tooMany" ? "tooLong" : reason.status;
  return (
    <Empty icon={status === "nobody" ? FileX : FileStack} title={t(`dialog.${status}.title`)}>
      <p>
        {reason.status === "tooMany"
          ? t("dialog.tooMany", reason)
          : t(`dialog.${status}.${ofAll ? "all" : "one"}`)}
      </p>
    </Empty>
  );
}

/** Browsers name a PDF after the page, not after the frame that is printed. */
function print(frame: HTMLIFrameElement | null): void {
  const inside = frame?.contentWindow;
  if (!inside) return;
  const { title } = document;
  document.title = inside.document.title;
  inside.print();
  document.title = title;
}

/** Returns a value once it has stopped changing. */
function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
