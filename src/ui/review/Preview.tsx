import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { TableAnswers } from "../../import/answers";
import type { PreviewRow, TableReport } from "../../import/reading";
import { fateOf } from "../../import/rowNotes";
import type { Field } from "../../import/tables";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import styles from "./Preview.module.css";
import { fieldOfColumn, fieldsOf, mapColumn } from "./reviewState";

const TONES = { rejected: "danger", setAside: "debt", changed: "warning" } as const;
const MOST_COLUMNS = 100;

/** A table's first rows as written, with each number as it was understood beside it. */
export function Preview({ table, answers }: { table: TableReport; answers: TableAnswers }): ReactElement {
  const { t } = useTranslation(["review", "reading"]);
  const filled = table.preview.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  const width = Math.min(MOST_COLUMNS, Math.max(table.headers.length, ...filled));
  const columns = Array.from({ length: width }, (_, column) => column);
  const numeric = new Set(table.preview.flatMap(({ numbers }) => Object.keys(numbers).map(Number)));
  const noted = table.preview.some(({ reason }) => reason !== null);
  const fields = fieldsOf(table).map((id) => ({ id, label: t(`reading:field.${id}`) }));
  const spare = { id: "none" as const, label: t(table.kind === "debts" ? "carried" : "ignored") };

  return (
    <div className={styles.scroller} role="region" aria-label={t("preview")} tabIndex={0}>
      <table className={styles.preview} aria-label={t("preview")}>
        <thead>
          <tr>
            <th scope="col">{t("column.line")}</th>
            {noted && <th scope="col">{t("column.fate")}</th>}
            {columns.map((column) => {
              const header = table.headers.at(column) || t("columnNumber", { number: column + 1 });
              return (
                <th key={column} scope="col" colSpan={numeric.has(column) ? 2 : 1}>
                  {fields.length > 0 && column < table.headers.length ? (
                    <Select<Field | "none">
                      label={header}
                      choices={[...fields, spare]}
                      value={fieldOfColumn(table, answers, column) ?? "none"}
                      onChange={(field) => mapColumn(table, answers, column, field === "none" ? null : field)}
                    />
                  ) : (
                    header
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.preview.map((row) => (
            <tr key={row.line} data-fate={row.reason && fateOf(row.reason)}>
              <th scope="row">{row.line}</th>
              {noted && <Status reason={row.reason} />}
              {isProse(row) ? (
                <td colSpan={width + numeric.size}>{row.cells.join(" ")}</td>
              ) : (
                columns.map((column) => (
                  <Cells key={column} row={row} column={column} numeric={numeric.has(column)} />
                ))
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A title would otherwise widen the column that it starts in. */
function isProse({ reason, cells }: PreviewRow): boolean {
  return (
    reason !== null && cells.filter(Boolean).length === 1 && ["title", "remark", "openQuote"].includes(reason)
  );
}

function Status({ reason }: Pick<PreviewRow, "reason">): ReactElement {
  const { t } = useTranslation("reading");
  return (
    <td className={styles.status} data-tone={reason && TONES[fateOf(reason)]}>
      {reason && t(`reason.${reason}`)}
    </td>
  );
}

function Cells({
  row,
  column,
  numeric,
}: {
  row: PreviewRow;
  column: number;
  numeric: boolean;
}): ReactElement {
  const format = useFormat();
  const number = row.numbers[column];
  return (
    <>
      <td className={numeric ? styles.written : undefined}>{row.cells[column]}</td>
      {numeric && (
        <td className={styles.understood}>{number !== undefined && <span>{format.decimal(number)}</span>}</td>
      )}
    </>
  );
}
