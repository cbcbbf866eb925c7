import { FileStack, FileX, Printer } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { DocumentOrder } from "../../export/outputs";
import { PDF_LIMITS } from "../../export/pdf/limits";
import type { DocumentPreview } from "../../worker/outputsApi";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Answered, Empty } from "../kit/Placeholder";
import styles from "./Documents.module.css";
import { DownloadNews } from "./DownloadNews";
import { SaveButtons } from "./SaveButtons";
import { useOrderContext } from "./useOrder";
import { useScaleToFit } from "./useScaleToFit";

const TYPING_PAUSE_MS = 300;
/** A sheet of A4 and a scrollbar, in pixels. */
const PAGE_WIDTH = 810;

/** A document's preview, with the buttons that print and save it. */
export function DocumentPane({ order }: { order: DocumentOrder }): ReactElement {
  const { t } = useTranslation("documents");
  const typed = useOrderContext();
  const context = useSettled(typed);
  // A report's pane is made anew whenever its decisions change.
  const subject = JSON.stringify({ ...order, decisions: undefined });
  const answer = useAnswer(
    async (api) => ({ ...(await api.outputs.preview(order, context)), subject }),
    [subject, context],
  );
  const dueLater = useAnswer((api) => api.outputs.dueLater(context), [context]).value;
  const frame = useRef<HTMLIFrameElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const fitted = useScaleToFit(paper, PAGE_WIDTH);
  const [loaded, setLoaded] = useState<DocumentPreview>();

  const preview = answer.value;
  const stale = answer.pending || context !== typed;
  const shown = preview?.status === "shown";
  const hasTerms = order.kind === "agreement" || order.kind.startsWith("statement");
  const isPastPdf = preview && "fitsPdf" in preview && !preview.fitsPdf;
  return (
    <>
      <div className={styles.actions}>
        <p className={styles.advice}>
          {isPastPdf ? t("pdf.tooLong", { limit: PDF_LIMITS.linesInFile }) : hasTerms && t("dialog.lawyer")}
        </p>
        {hasTerms && dueLater && (
          <div className={styles.news}>
            <Callout tone="warning">{dueLater}</Callout>
          </div>
        )}
        <DownloadNews className={styles.news} />
        <Button
          icon={Printer}
          isDisabled={stale || !shown || loaded?.status !== "shown" || loaded.html !== preview.html}
          onPress={() => print(frame.current)}
        >
          {t("dialog.print")}
        </Button>
        {/* They stay on while new particulars are previewed: a click comes just then, and would be lost. */}
        <SaveButtons order={order} preview={preview?.subject === subject ? preview : undefined} />
      </div>
      <div ref={paper} className={styles.paper} aria-busy={stale}>
        <Answered answer={answer}>
          {(value) =>
            value.status === "shown" ? (
              <iframe
                // A new frame for each text: a frame that loads another adds a step to the Back button's history.
                key={value.html}
                ref={frame}
                style={fitted}
                title={t("dialog.preview")}
                sandbox="allow-same-origin allow-modals"
                srcDoc={value.html}
                onLoad={() => setLoaded(value)}
              />
            ) : (
              <NoPreview reason={value} order={order} />
            )
          }
        </Answered>
      </div>
    </>
  );
}

function NoPreview({
  reason,
  order,
}: {
  reason: Exclude<DocumentPreview, { status: "shown" }>;
  order: DocumentOrder;
}): ReactElement {
  const { t } = useTranslation("documents");
  const scope = order.kind.endsWith("s") ? "all" : "one";
  if (reason.status === "nobody") {
    const series =
      (["amendments", "reconciliations"] as const).find((name) => name.startsWith(order.kind)) ??
      "statements";
    return (
      <Empty icon={FileX} title={t(`dialog.nobody.${series}.title`)}>
        <p>{t(`dialog.nobody.${series}.${scope}`)}</p>
      </Empty>
    );
  }
  return (
    <Empty icon={FileStack} title={t("dialog.tooLong.title")}>
      <p>{reason.status === "tooMany" ? t("dialog.tooMany", reason) : t(`dialog.tooLong.${scope}`)}</p>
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
