import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MATRIX_VIEWS } from "../../analysis/groups/groupMatrix";
import { shareCleared } from "../../analysis/groups/groupTotals";
import type { GroupOverview } from "../../tables/groupOverview";
import { matrixChart } from "../../tables/matrixChart";
import { describeGrouping, describeGroupRow } from "../../wording/describeGroups";
import { useAnswer } from "../bridge/useAnswer";
import { GroupGains } from "../groups/GroupGains";
import { Answered } from "../kit/Placeholder";
import { Shapes } from "../kit/Shapes";
import { useFormat } from "../kit/useFormat";
import { Ranking } from "../overview/Ranking";
import { useParticulars } from "../state/particulars";
import { useView } from "../state/view";
import styles from "./Presentation.module.css";
import { Slide } from "./Slide";

/** As many as can be read from across a room. */
const GROUPS_SHOWN = 8;
const GROUPS_RANKED = 6;
const FRAME = { width: 520, rowHeight: 25 };

/** Each step shows the next view of the matrix. Beside it stand the largest groups, or those that were chosen. */
export function GroupsSlide({ step }: { step: number }): ReactElement {
  const { t, i18n } = useTranslation("groups");
  const format = useFormat();
  const by = useParticulars(({ groupBy }) => groupBy);
  const filter = useView((view) => view.filter);
  const answer = useAnswer((api) => api.groups.overview({ by, sides: GROUPS_SHOWN }), [by]);
  const view = MATRIX_VIEWS[step];

  function chart({ matrix, ...overview }: GroupOverview): ReactElement | null {
    if (!matrix) return null;
    const { width, height, title, shapes } = matrixChart({ ...overview, matrix, view }, FRAME, i18n);
    return (
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title}>
        <Shapes shapes={shapes} />
      </svg>
    );
  }

  const ranking = ({ by, rows }: GroupOverview): ReactElement => (
    <div>
      <h3>{t("table.share")}</h3>
      <Ranking
        ranks={rows.slice(0, GROUPS_RANKED).map((row) => ({
          label: describeGroupRow(by, row, i18n),
          figure: format.percent(shareCleared(row)),
          part: Math.max(0, row.owesBefore - row.owesAfter),
          whole: row.owesBefore,
          tone: "setoff",
        }))}
      />
    </div>
  );

  return (
    <Answered answer={answer}>
      {(overview) => (
        <Slide
          title={t("title", { grouping: describeGrouping(overview.by, i18n) })}
          note={[filter && t("wholeRound"), t(`matrix.note.${view}`)].filter(Boolean).join(" · ")}
        >
          <div className={styles.groups}>
            {chart(overview)}
            {filter ? <GroupGains filter={filter} isBrief /> : ranking(overview)}
          </div>
        </Slide>
      )}
    </Answered>
  );
}
