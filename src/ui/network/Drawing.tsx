import { useMemo, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Picture, PictureNode } from "../../analysis/network/picture";
import { describeLabel } from "../../wording/describeNetwork";
import { useFormat } from "../kit/useFormat";
import { strokesOf, type Arrow } from "../../analysis/network/arrows";
import { paletteOf, type Colouring } from "./colours";
import { NetworkCanvas } from "./deferredCanvas";
import type { Scene } from "./elements";
import type { Target } from "./graph";
import { Legend } from "./Legend";
import styles from "./Network.module.css";
import type { LegendEntry } from "./withLegend";

export interface Chooser {
  readonly node: (node: PictureNode) => void;
  readonly arrow?: (arrow: Arrow) => void;
  readonly nothing?: () => void;
}

interface Props {
  readonly picture: Picture;
  readonly arrows: readonly Arrow[];
  readonly colouring: Colouring;
  readonly selected?: readonly number[];
  readonly keepers?: readonly number[];
  readonly caption?: string;
  /** Without it, the picture is only to be looked at. */
  readonly onChoose?: Chooser;
  /** Lies over the picture. */
  readonly notice?: ReactNode;
  readonly beside?: ReactNode;
}

const NOBODY: readonly number[] = [];
/** In letters. A longer amount is rounded on its arrow. */
const LONGEST_EXACT = 6;

/** A picture with the arrows given, and its legend. */
export function Drawing(props: Props): ReactElement {
  const { picture, arrows, colouring, selected = NOBODY, keepers = NOBODY, caption, onChoose } = props;
  const { t, i18n } = useTranslation("network");
  const format = useFormat();
  const palette = useMemo(() => paletteOf(colouring, i18n, format), [colouring, i18n, format]);
  const scene = useMemo(
    (): Scene => ({
      picture,
      arrows,
      selected,
      keepers,
      name: ({ label }) => describeLabel(label, i18n),
      paint: palette.paint,
      writeAmount: (units) =>
        (format.amount(units).length > LONGEST_EXACT ? format.compact : format.amount)(units),
    }),
    [picture, arrows, selected, keepers, palette, i18n, format],
  );
  const legend: LegendEntry[] = [
    ...strokesOf(arrows).map((stroke) => ({ mark: "line" as const, stroke, label: t(`stroke.${stroke}`) })),
    ...palette.swatches.map((swatch) => ({ mark: "disc" as const, ...swatch })),
    ...(keepers.length > 0 ? [{ mark: "ring" as const, colour: "--loan", label: t("colour.keeper") }] : []),
    ...(caption ? [{ mark: "none" as const, label: caption }] : []),
  ];

  function choose(target: Target | null): void {
    if (!target) return onChoose?.nothing?.();
    if ("arrow" in target) return onChoose?.arrow?.(arrows[target.arrow]);
    const node = picture.nodes.find(({ id }) => id === target.node);
    if (node) onChoose?.node(node);
  }

  return (
    <div className={styles.drawing}>
      <div className={styles.body}>
        <NetworkCanvas scene={scene} legend={legend} onChoose={onChoose && choose}>
          {props.notice}
        </NetworkCanvas>
        {props.beside}
      </div>
      <Legend entries={legend} />
    </div>
  );
}
