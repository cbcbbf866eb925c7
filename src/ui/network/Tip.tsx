import { useLayoutEffect, useRef, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../kit/useFormat";
import type { Scene } from "./elements";
import { EdgeFigures, NodeFigures } from "./Figures";
import type { Pointed } from "./graph";
import styles from "./Network.module.css";
import { useNames } from "./useNames";

const GAP = 14;

/** The figures of what is pointed at, beside it and inside the canvas. */
export function Tip({
  scene: { picture, arrows, paint },
  pointed,
}: {
  scene: Scene;
  pointed: Pointed;
}): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  const nameOf = useNames(picture);
  const ref = useRef<HTMLDivElement>(null);
  const { target, at, radius } = pointed;

  useLayoutEffect(() => {
    const [tip, stage] = [ref.current, ref.current?.parentElement];
    if (!tip || !stage) return;
    const right = at.x + radius + GAP;
    const left = right + tip.offsetWidth < stage.clientWidth ? right : at.x - radius - GAP - tip.offsetWidth;
    const top = Math.min(at.y - tip.offsetHeight / 2, stage.clientHeight - tip.offsetHeight - 4);
    tip.style.transform = `translate(${Math.max(0, left)}px, ${Math.max(0, top)}px)`;
  });

  const node = "node" in target ? picture.nodes.find(({ id }) => id === target.node) : undefined;
  const arrow = "arrow" in target ? arrows.at(target.arrow) : undefined;
  return (
    <div ref={ref} className={styles.tip} role="status" data-testid="network-tip">
      {node && (
        <>
          <strong>{nameOf(node.id)}</strong>
          {node.id < 0 && <p>{t("node.count", { count: node.count })}</p>}
          <NodeFigures picture={picture} ids={[node.id]} write={format.compact} />
          <p>{paint(node).parts?.join(" · ")}</p>
          {node.path && <p className={styles.hint}>{t("node.opens")}</p>}
        </>
      )}
      {arrow && (
        <>
          <strong>{`${nameOf(arrow.source)} → ${nameOf(arrow.target)}`}</strong>
          {arrow.edge ? (
            <EdgeFigures edge={arrow.edge} write={format.amount} />
          ) : (
            <p>{t(`stroke.${arrow.stroke}`)}</p>
          )}
        </>
      )}
    </div>
  );
}
