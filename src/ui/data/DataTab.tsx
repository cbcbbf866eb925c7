import type { i18n } from "i18next";
import { ClipboardPaste, Plus } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { foldNotices } from "../../wording/foldNotices";
import { Button } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { DATA_LISTS, navigate, useView, type DataList } from "../state/view";
import { DataTable } from "../table/DataTable";
import type { RowOptions } from "../table/Grid";
import styles from "./DataTab.module.css";
import { FileActions } from "./FileActions";
import { Decisions, DuplicateActions } from "./PossibleDuplicates";
import { PasteDialog } from "./PasteDialog";

/** What was read, and everything that was guessed, merged or left out on the way. */
export function DataTab(): ReactNode {
  const { t, i18n } = useTranslation("review");
  const format = useFormat();
  const report = useRound((state) => state.report);
  const list = useView((view) => view.dataList);
  if (!report) return null;

  const hasBooks = report.tables.some(({ kind }) => kind === "ledger");
  const offered = DATA_LISTS.filter(
    (id) =>
      id === list ||
      ((id !== "differences" || hasBooks) && (id !== "spellings" || report.spellings.length > 0)),
  );
  const choices = offered.map((id) => ({
    id,
    label: t("data.counted", { list: t(`data.list.${id}`), size: format.count(sizeOf(report, id, i18n)) }),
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
      <DataTable
        key={list}
        name={list}
        label={t(`data.list.${list}`)}
        lead={list === "files" ? <AddData /> : undefined}
        actions={actionsFor(report, list)}
      />
      {list === "possibleDuplicates" && <Decisions />}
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
      row < possibleDuplicates.length && <DuplicateActions pair={possibleDuplicates[row]} disabled={stale} />;
  return undefined;
}

function sizeOf(report: ReadingReport, list: DataList, translator: i18n): number {
  if (list === "notices") return foldNotices(report.notices, translator).length;
  if (list === "rowNotes") return report.tables.reduce((sum, { notes }) => sum + notes.line.length, 0);
  return report[list === "files" ? "tables" : list].length;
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
