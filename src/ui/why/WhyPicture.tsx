import { useMemo, type ReactElement } from "react";
import type { Arrow, Stroke } from "../../analysis/network/arrows";
import type { Picture } from "../../analysis/network/picture";
import type { Explanation } from "../../analysis/why/explain";
import type { WhyStep } from "../../analysis/why/steps";
import type { RemoteApi } from "../bridge/bridge";
import { Drawing } from "../network/Drawing";
import styles from "../network/Network.module.css";

/** The enterprises of an explanation in the order of its steps, and the bank if it lends to any. */
export async function pictureOfWhy(api: RemoteApi, found: Explanation): Promise<Picture> {
  const ends = arrowsOf(found).flatMap(({ source, target }) => [source, target]);
  const named = found.steps
    .flatMap(({ from, to }) => [from, to])
    .flatMap(({ node, name }) => (name === null ? [] : node));
  const focus = {
    kind: "among",
    nodes: [...new Set([found.debtor.node, found.creditor.node, ...named, ...ends])],
  } as const;
  const picture = await api.network.picture(focus);
  return { ...picture, nodes: picture.nodes.filter(({ id }) => focus.nodes.includes(id)) };
}

export function WhyPicture({ found, picture }: { found: Explanation; picture: Picture }): ReactElement {
  const arrows = useMemo(() => arrowsOf(found), [found]);
  return (
    <div className={styles.panel}>
      <Drawing picture={picture} arrows={arrows} colouring="none" />
    </div>
  );
}

const STROKE_OF: Record<WhyStep["role"], Stroke> = {
  more: "more",
  less: "less",
  usedUp: "usedUp",
  inLots: "usedUp",
  stands: "debt",
};

function arrowsOf({ debtor, creditor, amount, settled, steps }: Explanation): Arrow[] {
  const arrows: Arrow[] = [
    {
      stroke: "asked",
      source: debtor.node,
      target: creditor.node,
      amount: amount - settled,
      emphasis: "lit",
    },
  ];
  steps.forEach(({ kind, role, from, to, amount, subject }, i) => {
    const draw = (source: number, target: number, label?: string): void =>
      void arrows.push({ stroke: STROKE_OF[role], source, target, amount, label, emphasis: "lit" });
    // A step's own amount is what the plan has now, which would mislead beside "more" or "less".
    const sign = role === "more" ? "+" : role === "less" ? "−" : undefined;
    const next = steps.at(i + 1);
    if (kind === "debt" || kind === "pool" || kind === "targeted") draw(from.node, to.node, sign);
    if (kind === "delivery") draw(to.node, from.node, subject);
    if (role === "usedUp" || next?.role !== role) return;
    if (kind === "purchase" && next.kind === "sale") draw(next.from.node, from.node, subject);
    if (kind === "sale" && next.kind === "purchase" && role === "less")
      draw(from.node, next.from.node, subject);
  });
  return arrows;
}
