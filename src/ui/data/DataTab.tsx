import { ClipboardPaste, Plus } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { decisionsIn } from "../../project/merges";
import { foldNotices } from "../../wording/foldNotices";
import { Button } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { AnswerList } from "../review/AnswerList";
import { settledDoubts } from "../review/settledDoubts";
import { useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { DATA_LISTS, navigate, useView, type DataList } from "../state/view";
import { DataTable } from "../table/DataTable";
import type { RowOptions } from "../table/Row";
import styles from "./DataTab.module.css";
import { DuplicateActions } from "./DuplicateActions";
import { FileActions } from "./FileActions";
import { MergeList } from "./MergeList";
import { PasteDialog } from "./PasteDialog";
import { SimilarGoods } from "./SimilarGoods";

/** These are offered only when they have rows. */
const OCCASIONAL: readonly DataList[] = ["answers", "similarGoods", "merges", "spellings"];

/** What was read, and everything that was guessed, merged or left out on the way. */
export function DataTab(): ReactNode {
  const { t, i18n } = useTranslation("review");
  const format = useFormat();
  const report = useRound((state) => state.report);
  const list = useView((view) => view.dataList);
  const answers = useProject(({ sources }) => sources.answers);
  const isBusy = !useRound(isCurrent);
  if (!report) return null;

  const settled = settledDoubts(answers, report);
  const decisions = decisionsIn(answers, report);
  const sizes: Record<DataList, number> = {
    files: report.tables.length,
    notices: foldNotices(report.notices, i18n).length,
    rowNotes: report.tables.reduce((sum, { notes }) => sum + notes.line.length, 0),
    answers: settled.length,
    possibleDuplicates: report.possibleDuplicates.length,
    similarGoods: report.similarGoods.length,
    merges: decisions.length,
    spellings: report.spellings.length,
    differences: report.differences.length,
  };
  const hasBooks = report.tables.some(({ kind }) => kind === "ledger");
  const offered = DATA_LISTS.filter(
    (id) => id === list || (id === "differences" ? hasBooks : sizes[id] > 0 || !OCCASIONAL.includes(id)),
  );
  const choices = offered.map((id) => ({
    id,
    label: t("data.counted", { list: t(`data.list.${id}`), size: format.count(sizes[id]) }),
  }));
  return (
    <>
      <div className={styles.lists}>
        <Segmented
          label={t("data.lists")}
          choices={choices}
          value={list}
          onChange={(dataList) => navigate({ dataList }, { replace: true })}
        />
      </div>
      <p className={styles.note}>{t(`data.about.${list}`)}</p>
      {list === "answers" ? (
        <AnswerList doubts={settled} report={report} isBusy={isBusy} />
      ) : list === "similarGoods" ? (
        <SimilarGoods report={report} isBusy={isBusy} />
      ) : list === "merges" ? (
        <MergeList decisions={decisions} report={report} isBusy={isBusy} />
      ) : (
        <DataTable
          key={list}
          name={list}
          label={t(`data.list.${list}`)}
          lead={list === "files" ? <AddData /> : undefined}
          actions={actionsFor(report, list)}
        />
      )}
    </>
  );
}

/** Rows that are about to be replaced may be more than the report has. */
function actionsFor(report: ReadingReport, list: DataList): RowOptions["actions"] {
  const { tables, possibleDuplicates } = report;
  if (list === "files")
    return ({ row }, stale) =>
      row < tables.length && <FileActions table={tables[row]} report={report} disabled={stale} />;
  if (list === "possibleDuplicates")
    return ({ row }, stale) =>
      row < possibleDuplicates.length && (
        <DuplicateActions of="enterprises" pair={possibleDuplicates[row]} disabled={stale} />
      );
  return undefined;
}

function AddData(): ReactElement {
  const { t } = useTranslation("review");
  const [pasting, setPasting] = useState(false);
  return (
    <>
      <FilePicker>
        <Button icon={Plus}>{t("files.add", { ns: "page" })}</Button>
      </FilePicker>
      <Button icon={ClipboardPaste} onPress={() => setPasting(true)}>
        {t("paste.title")}
      </Button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
