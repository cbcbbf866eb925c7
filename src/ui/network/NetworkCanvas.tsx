import { ImageDown, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { IconButton } from "../kit/Button";
import { saveFile } from "../kit/saveFile";
import { useFormat } from "../kit/useFormat";
import { usePreferences } from "../state/preferences";
import { strokesOf, type Arrow } from "./arrows";
import { Graph } from "./graph";
import styles from "./Network.module.css";
import type { Picture } from "./usePicture";
import { nodeMarks } from "./withLegend";

interface Props {
  readonly picture: Picture;
  readonly arrows: readonly Arrow[];
  readonly selected: number | null;
  readonly keepers?: readonly number[];
  readonly onSelect: (enterprise: number | null) => void;
}

const NOBODY: readonly number[] = [];
const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

const KEYS: Partial<Record<string, (graph: Graph) => void>> = {
  ArrowLeft: (graph) => graph.panBy(PAN_STEP, 0),
  ArrowRight: (graph) => graph.panBy(-PAN_STEP, 0),
  ArrowUp: (graph) => graph.panBy(0, PAN_STEP),
  ArrowDown: (graph) => graph.panBy(0, -PAN_STEP),
  "+": (graph) => graph.zoomBy(ZOOM_STEP),
  "-": (graph) => graph.zoomBy(1 / ZOOM_STEP),
};

export function NetworkCanvas({
  picture,
  arrows,
  selected,
  keepers = NOBODY,
  onSelect,
}: Props): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const theme = usePreferences((preferences) => preferences.theme);
  const container = useRef<HTMLDivElement>(null);
  const graph = useRef<Graph>(null);
  const select = useEffectEvent(onSelect);
  const bankName = t("bank");

  useEffect(() => {
    if (container.current) graph.current = new Graph(container.current, (enterprise) => select(enterprise));
    return () => graph.current?.destroy();
  }, []);

  useEffect(() => {
    graph.current?.show({ picture, arrows, selected, keepers, bankName, writeAmount: format.amount });
  }, [picture, arrows, selected, keepers, bankName, format, theme]);

  function steer(event: KeyboardEvent): void {
    const move = KEYS[event.key];
    if (!move || !graph.current || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(graph.current);
  }

  async function savePicture(): Promise<void> {
    const legend = [
      ...strokesOf(arrows).map((mark) => ({ mark, label: t(`stroke.${mark}`) })),
      ...nodeMarks(keepers.length > 0).map((mark) => ({ mark, label: t(`network.${mark}`) })),
    ];
    if (graph.current) saveFile({ name: "network.png", blob: await graph.current.png(legend) });
  }

  return (
    <div className={styles.stage}>
      <div
        ref={container}
        className={styles.canvas}
        role="img"
        tabIndex={0}
        aria-label={t("network.picture", {
          nodes: picture.part.shown,
          arrows: arrows.filter(({ emphasis }) => emphasis !== "faint").length,
        })}
        onKeyDown={steer}
      />
      <div className={styles.tools}>
        <IconButton
          icon={ZoomIn}
          label={t("network.zoomIn")}
          onPress={() => graph.current?.zoomBy(ZOOM_STEP)}
        />
        <IconButton
          icon={ZoomOut}
          label={t("network.zoomOut")}
          onPress={() => graph.current?.zoomBy(1 / ZOOM_STEP)}
        />
        <IconButton icon={Maximize} label={t("network.fit")} onPress={() => graph.current?.fit()} />
        <IconButton icon={ImageDown} label={t("network.save")} onPress={() => void savePicture()} />
      </div>
    </div>
  );
}
