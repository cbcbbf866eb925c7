import { ClipboardPaste, Plus } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Report } from "../../import/reading";
import { Button } from "../kit/Button";
import { FilePicker } from "../kit/FilePicker";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { DataTable } from "../table/DataTable";
import styles from "./DataTab.module.css";
import { FileActions } from "./FileActions";
import { Decisions, LikenessActions } from "./Likenesses";
import { PasteDialog } from "./PasteDialog";

const LISTS = ["files", "notices", "rowNotes", "likenesses", "spellings", "differences"] as const;
type List = (typeof LISTS)[number];

/** What was read, and everything that was guessed, merged or left out on the way. */
export function DataTab(): ReactNode {
  const { t } = useTranslation("review");
  const format = useFormat();
  const report = useRound((state) => state.report);
  const [list, setList] = useState<List>("files");
  if (!report) return null;

  const hasBooks = report.tables.some(({ kind }) => kind === "ledger");
  const offered = LISTS.filter(
    (id) =>
      id === list ||
      ((id !== "differences" || hasBooks) && (id !== "spellings" || report.spellings.length > 0)),
  );
  const choices = offered.map((id) => ({
    id,
    label: t("data.counted", { list: t(`data.list.${id}`), size: format.count(sizeOf(report, id)) }),
  }));
  return (
    <>
      <div className={styles.lists}>
        <Segmented label={t("data.lists")} choices={choices} value={list} onChange={setList} />
      </div>
      <p className={styles.note}>{t(`data.about.${list}`)}</p>
      <DataTable
        key={list}
        name={list}
        label={t(`data.list.${list}`)}
        lead={list === "files" ? <AddData /> : undefined}
        actions={
          list === "files"
            ? ({ row }, stale) =>
                row < report.tables.length && <FileActions table={report.tables[row]} disabled={stale} />
            : list === "likenesses"
              ? ({ row }, stale) =>
                  row < report.likenesses.length && (
                    <LikenessActions pair={report.likenesses[row]} disabled={stale} />
                  )
              : undefined
        }
      />
      {list === "likenesses" && <Decisions />}
    </>
  );
}

function sizeOf(report: Report, list: List): number {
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
