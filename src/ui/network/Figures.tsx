// The figures of some nodes or of an arrow, as the tip and the details both show them.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Picture } from "../../analysis/network/picture";
import { type Edge, totalOf } from "../../analysis/network/sums";
import { arrowsAt } from "./arrows";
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
  const own = picture.edges.filter(
    ({ kind, from, to }) => kind !== "loan" && ids.includes(from) && ids.includes(to),
  );
  const inside = (["before", "after"] as const).map((moment) =>
    arrowsAt(own, moment).reduce((sum, { amount }) => sum + amount, 0),
  );
  const others = (["borrowed", "sold", "bought", "cash"] as const).filter((name) => total[name] > 0);
  return (
    <Rows
      heads={[t("figures.before"), t("figures.after")]}
      rows={[
        [t("figures.owes"), write(total.owesBefore), write(total.owesAfter)],
        [t("figures.owed"), write(total.owedBefore), write(total.owedAfter)],
        ...(inside.some(Boolean) ? [[t("figures.inside"), ...inside.map(write)]] : []),
        [t("figures.share"), format.percent(shareCleared(total))],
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
