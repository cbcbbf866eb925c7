import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { ROW_ANSWERS, type TableAnswers } from "../../import/answers";
import type { PreviewRow, TableReport } from "../../import/reading";
import { fateOf, type RowReason } from "../../import/rowNotes";
import { Menu } from "../kit/Menu";
import styles from "./Preview.module.css";
import { correctRow } from "./reviewState";

const TONES = { rejected: "danger", setAside: "debt", changed: "warning" } as const;
/** Rows that the structure may have taken for what they are not. */
const CORRECTABLE: readonly RowReason[] = ["totals", "heading", "subtotal", "partOfRow", "remark"];

export function holdsDebts({ kind, used }: TableReport): boolean {
  return used && (kind === "debts" || kind === "ledger");
}

/** What a row was taken for, in words. Where that may be wrong, it opens a menu to correct it. */
export function RowStatus({
  table,
  answers,
  row: { line, reason },
}: {
  table: TableReport;
  answers: TableAnswers;
  row: PreviewRow;
}): ReactElement {
  const { t } = useTranslation(["review", "reading"]);
  const isCounted = reason === null || fateOf(reason) === "changed";
  const said = answers.rows?.[line];
  const status = reason ? t(`reading:reason.${reason}`) : holdsDebts(table) ? t("rows.debt") : "";
  const text = said ? t("rows.corrected", { status }) : status;
  const isOpen = said !== undefined || (holdsDebts(table) && (isCounted || CORRECTABLE.includes(reason)));
  const actions = [
    ...ROW_ANSWERS.map((id) => ({
      id,
      label: t(`rows.answer.${id}`),
      disabled: id === said,
      run: () => correctRow(table.name, answers, line, id),
    })),
    ...(said
      ? [{ id: "undo", label: t("rows.undo"), run: () => correctRow(table.name, answers, line, null) }]
      : []),
  ];
  return (
    <td className={styles.status} data-tone={reason && TONES[fateOf(reason)]}>
      {isOpen ? (
        <Menu actions={actions}>
          <Button aria-label={t("rows.change", { line, status: text })}>
            {text}
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      ) : (
        text
      )}
    </td>
  );
}
