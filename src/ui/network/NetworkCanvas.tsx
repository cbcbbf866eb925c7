import { Download, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { Button, IconButton } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { saveFile } from "../kit/saveFile";
import { download, useCanDownload } from "../state/downloads";
import { useLanguage, usePreferences } from "../state/preferences";
import type { Scene } from "./elements";
import { Graph, type Pointed, type Target } from "./graph";
import styles from "./Network.module.css";
import { Tip } from "./Tip";
import { withLegend, type LegendEntry } from "./withLegend";

interface Props {
  readonly scene: Scene;
  /** For the saved picture. */
  readonly legend: readonly LegendEntry[];
  /** Without it, the picture is only to be looked at. */
  readonly onChoose?: (target: Target | null) => void;
  /** Lies over the picture. */
  readonly children?: ReactNode;
}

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

export function NetworkCanvas({ scene, legend, onChoose, children }: Props): ReactElement {
  const { t } = useTranslation("network");
  const theme = usePreferences((preferences) => preferences.theme);
  const language = useLanguage();
  const canDownload = useCanDownload();
  const container = useRef<HTMLDivElement>(null);
  const graph = useRef<Graph>(null);
  const [pointed, setPointed] = useState<Pointed | null>(null);
  const choose = useEffectEvent((target: Target | null) => onChoose?.(target));

  useEffect(() => {
    if (container.current)
      graph.current = new Graph(container.current, {
        onChoose: (target) => choose(target),
        onPoint: setPointed,
      });
    return () => graph.current?.destroy();
  }, []);

  useEffect(() => graph.current?.show(scene), [scene, theme]);

  function steer(event: KeyboardEvent): void {
    const move = KEYS[event.key];
    if (!move || !graph.current || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(graph.current);
  }

  async function savePicture(): Promise<void> {
    const picture = await graph.current?.png();
    if (!picture || !container.current) return;
    saveFile({ name: "network.png", blob: await withLegend(picture, legend, container.current.clientWidth) });
  }

  const files = [
    { id: "png", label: t("save.png"), description: t("save.pngHint"), run: () => void savePicture() },
    {
      id: "gexf",
      label: t("save.gexf"),
      description: t("save.gexfHint"),
      disabled: !canDownload,
      run: () => void download("network.gexf", (api, onWritten) => api.network.gexf(language, onWritten)),
    },
  ];
  const { nodes } = scene.picture;

  return (
    <div className={styles.stage}>
      <div
        ref={container}
        className={styles.canvas}
        role="img"
        tabIndex={onChoose && 0}
        aria-label={t("picture", { nodes: nodes.length, arrows: scene.arrows.length })}
        onKeyDown={steer}
        onMouseLeave={() => graph.current?.point(null)}
      />
      {onChoose && (
        <>
          {/* The keyboard's way to the nodes. The canvas shows which one has the focus. */}
          <ListBox className={styles.nodes} aria-label={t("nodes")} shouldFocusWrap>
            {nodes.map((node) => (
              <ListBoxItem
                key={node.id}
                id={node.id}
                onFocus={() => graph.current?.point({ node: node.id })}
                onBlur={() => graph.current?.point(null)}
                onAction={() => graph.current?.choose({ node: node.id })}
              >
                {scene.name(node)}
              </ListBoxItem>
            ))}
          </ListBox>
          <div className={styles.tools}>
            <IconButton icon={ZoomIn} label={t("zoomIn")} onPress={() => graph.current?.zoomBy(ZOOM_STEP)} />
            <IconButton
              icon={ZoomOut}
              label={t("zoomOut")}
              onPress={() => graph.current?.zoomBy(1 / ZOOM_STEP)}
            />
            <IconButton icon={Maximize} label={t("fit")} onPress={() => graph.current?.fit()} />
            <Menu actions={files}>
              <Button variant="quiet" icon={Download} aria-label={t("save.label")} />
            </Menu>
          </div>
        </>
      )}
      {children}
      {pointed && <Tip scene={scene} pointed={pointed} />}
    </div>
  );
}
