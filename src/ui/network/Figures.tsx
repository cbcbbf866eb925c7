// The figures of some nodes or of an arrow, as the tip and the details both show them.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Picture } from "../../analysis/network/picture";
import { type Edge, totalOf } from "../../analysis/network/sums";

import { shareCleared } from "./colours";
import { useFormat } from "../kit/useFormat";
import styles from "./Details.module.css";

type Write = (units: number) => string;

export function NodeFigures({
  picture,
  ids,
  write,
}: {
  picture: Picture;
  ids: readonly number[];
  write: Write;
}): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  const total = totalOf(picture.nodes.filter(({ id }) => ids.includes(id)));
  if (total.count === 0) return <Rows rows={[[t("figures.lent"), write(totalOf(picture.nodes).borrowed)]]} />;
  const { owesBefore, owedBefore, owesAfter, owedAfter } = total;
  const inside = picture.edges
    .filter(({ from, to }) => ids.includes(from) && ids.includes(to))
    .reduce((sum, { before }) => sum + before, 0);
  const share = (before: number, after: number): string =>
    before > 0 ? format.percent(shareCleared(before, after)) : "–";
  const others = (["borrowed", "sold", "bought", "cash"] as const).filter((name) => total[name] > 0);
  return (
    <Rows
      heads={[t("figures.owes"), t("figures.owed")]}
      rows={[
        [t("figures.before"), write(owesBefore), write(owedBefore)],
        [t("figures.after"), write(owesAfter), write(owedAfter)],
        [t("figures.cleared"), share(owesBefore, owesAfter), share(owedBefore, owedAfter)],
        ...(inside > 0 ? [[t("figures.inside"), write(inside)]] : []),
        ...others.map((name) => [t(`figures.${name}`), write(total[name])]),
      ]}
    />
  );
}

export function EdgeFigures({
  edge: { kind, before, moved, goods },
  write,
}: {
  edge: Edge;
  write: Write;
}): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  if (kind !== "debt")
    return (
      <Rows rows={[[[t(`stroke.${kind}`), goods.join(", ")].filter(Boolean).join(": "), write(moved)]]} />
    );
  return (
    <Rows
      rows={[
        [t("figures.debtBefore"), write(before)],
        [t("stroke.setoff"), write(moved)],
        [t("figures.debtAfter"), write(before - moved)],
        [t("figures.share"), format.percent(moved / before)],
      ]}
    />
  );
}

function Rows({ heads, rows }: { heads?: readonly string[]; rows: readonly string[][] }): ReactElement {
  return (
    <table className={styles.figures}>
      {heads && (
        <thead>
          <tr>
            <td />
            {heads.map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([label, ...values]) => (
          <tr key={label}>
            <th scope="row" colSpan={heads && values.length === 1 ? 2 : 1}>
              {label}
            </th>
            {values.map((value, i) => (
              <td key={i}>{value}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
