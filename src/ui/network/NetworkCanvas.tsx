import type { TFunction } from "i18next";
import { ImageDown, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { GroupBox } from "../../analysis/network/grouping";
import { shortName } from "../../wording/shortName";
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
  /** Without it, the picture is only to be looked at. */
  readonly onSelect?: (enterprise: number | null) => void;
}

const NOBODY: readonly number[] = [];
const LONGEST_GROUP_NAME = 32;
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
  const { t } = useTranslation(["explore", "screen"]);
  const format = useFormat();
  const theme = usePreferences((preferences) => preferences.theme);
  const container = useRef<HTMLDivElement>(null);
  const graph = useRef<Graph>(null);
  const select = useEffectEvent((enterprise: number | null) => onSelect?.(enterprise));

  useEffect(() => {
    if (container.current) graph.current = new Graph(container.current, (enterprise) => select(enterprise));
    return () => graph.current?.destroy();
  }, []);

  useEffect(() => {
    const groupNames = picture.groups?.boxes.map((box) => groupName(picture, box, t)) ?? [];
    const bankName = t("bank");
    graph.current?.show({
      picture,
      arrows,
      selected,
      keepers,
      bankName,
      groupNames,
      writeAmount: format.amount,
    });
  }, [picture, arrows, selected, keepers, t, format, theme]);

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
        tabIndex={onSelect && 0}
        aria-label={t("network.picture", {
          nodes: picture.part.shown,
          arrows: arrows.filter(({ emphasis }) => emphasis !== "faint").length,
        })}
        onKeyDown={steer}
      />
      <div className={styles.tools} hidden={!onSelect}>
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

/** A group that trades together is named after its largest member. */
function groupName({ part, groups }: Picture, box: GroupBox, t: TFunction<["explore", "screen"]>): string {
  const members = part.nodes.filter(({ node }) => box.members.includes(node));
  const largest = members.sort((a, b) => b.size - a.size).at(0);
  if (box.isRest || !largest) return t("screen:groups.rest");
  return groups?.by === "location"
    ? shortName(largest.location, LONGEST_GROUP_NAME)
    : t("screen:groups.around", { name: shortName(largest.name ?? "", LONGEST_GROUP_NAME) });
}
