import { ChevronDown, ChevronUp } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { type GroupFigures, type GroupRow, shareCleared } from "../../analysis/groups/groupTotals";
import { type GroupOverview, scaleFor } from "../../tables/groupOverview";
import { describeGrouping, describeGroupRow } from "../../wording/describeGroups";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import styles from "./GroupTable.module.css";

/** Pairs of columns under one head. */
const PAIRS = {
  owes: { owesBefore: "before", owesAfter: "after" },
  owed: { owedBefore: "before", owedAfter: "after" },
  barter: { sold: "sold", bought: "bought" },
} as const;

interface Props {
  readonly overview: GroupOverview;
  readonly chosen: readonly number[];
  readonly onChoose: (groups: number[]) => void;
  readonly onOpen: () => void;
  readonly onFold?: () => void;
}

/** A row for each group, which a tick adds to the filter. */
export function GroupTable({ overview, chosen, onChoose, onOpen, onFold }: Props): ReactElement {
  const { t, i18n } = useTranslation("groups");
  const format = useFormat();
  const { by, rows, hidden, total, matrix } = overview;
  const pairs = (["owes", "owed", "barter"] as const).filter((pair) =>
    pair === "barter" ? total.sold > 0 || !matrix : matrix,
  );
  const scale = scaleFor(overview, i18n);
  const hasLoans = total.borrowed > 0;

  const amount = (figures: GroupFigures, name: keyof GroupFigures): ReactElement => (
    <td key={name} title={format.amount(figures[name])} data-figure={name}>
      {figures[name] === 0 ? "—" : scale.write(figures[name])}
    </td>
  );
  const cells = (figures: GroupFigures): ReactElement => (
    <>
      {pairs.flatMap((pair) =>
        Object.keys(PAIRS[pair]).map((name) => amount(figures, name as keyof GroupFigures)),
      )}
      {hasLoans && amount(figures, "borrowed")}
      {matrix && (
        <td className={styles.share}>
          {figures.owesBefore > 0 ? format.percent(shareCleared(figures)) : "—"}
          <span>
            <span style={{ width: `${100 * Math.max(0, shareCleared(figures))}%` }} />
          </span>
        </td>
      )}
    </>
  );

  function head(row: GroupRow): ReactElement {
    const label = describeGroupRow(by, row, i18n);
    if (row.name === null)
      return (
        <Button
          variant="link"
          icon={ChevronDown}
          aria-label={`${label}. ${t("table.open")}`}
          onPress={onOpen}
        >
          {label}
        </Button>
      );
    const [group] = row.groups;
    const others = chosen.filter((other) => other !== group);
    const largest = row.largest.map(({ name }) => name).join(", ");
    const members = i18n.t("page:counts.enterprises", { count: row.members });
    return (
      <label title={`${label}\n${members}. ${t("table.largest")} ${largest}`}>
        <input
          type="checkbox"
          checked={chosen.includes(group)}
          onChange={({ target }) => onChoose(target.checked ? [...others, group] : others)}
        />
        <span>{label}</span>
      </label>
    );
  }

  return (
    <div className={styles.frame} data-columns={2 * pairs.length + Number(hasLoans) > 5 ? "many" : "few"}>
      <table className={styles.table} aria-label={t("title", { grouping: describeGrouping(by, i18n) })}>
        <thead>
          <tr>
            <th scope="col" rowSpan={2}>
              {scale.caption || t("table.group")}
            </th>
            {pairs.map((pair) => (
              <th key={pair} scope="colgroup" colSpan={2}>
                <span>{t(`table.${pair}`)}</span>
              </th>
            ))}
            {hasLoans && (
              <th scope="col" rowSpan={2}>
                {t("table.borrowed")}
              </th>
            )}
            {matrix && (
              <th scope="col" rowSpan={2}>
                {t("table.share")}
              </th>
            )}
          </tr>
          <tr>
            {pairs.flatMap((pair) =>
              Object.entries(PAIRS[pair]).map(([name, label]) => (
                <th key={name} scope="col">
                  {t(`table.${label}`)}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={row.name === null ? "others" : row.groups[0]}
              data-chosen={(row.name !== null && chosen.includes(row.groups[0])) || undefined}
            >
              <th scope="row">{head(row)}</th>
              {cells(row)}
            </tr>
          ))}
          {hidden.members > 0 && (
            <tr className={styles.hidden}>
              <th scope="row">{t("table.hidden")}</th>
              {cells(hidden)}
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t("table.total")}</th>
            {cells(total)}
          </tr>
        </tfoot>
      </table>
      {onFold && (
        <Button variant="link" icon={ChevronUp} onPress={onFold}>
          {t("table.fold")}
        </Button>
      )}
    </div>
  );
}
