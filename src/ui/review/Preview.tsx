import { useEffect, useRef, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { TableAnswers } from "../../import/answers";
import type { PreviewRow, TableReport } from "../../import/reading";
import { fateOf } from "../../import/rowNotes";
import type { Field } from "../../import/fields";
import { fieldTerm } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import { useSidewaysOverflow } from "../kit/useSidewaysOverflow";
import { fieldOfColumn, fieldsOf, withColumnMapped } from "./columnMapping";
import { idleColumns } from "./idleColumns";
import type { Place } from "./placeInQuestion";
import styles from "./Preview.module.css";
import { answerFor } from "./reviewState";
import { holdsDebts, RowStatus } from "./RowStatus";

const MOST_COLUMNS = 100;

/** A table's first rows as written, with each number as it was understood beside it. */
export function Preview({
  table,
  answers,
  place,
  canMap,
}: {
  table: TableReport;
  answers: TableAnswers;
  place: Place;
  /** Each column has a list of what it may hold. */
  canMap: boolean;
}): ReactElement {
  const { t } = useTranslation(["review", "reading"]);
  const filled = table.preview.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  const width = Math.min(MOST_COLUMNS, Math.max(table.headers.length, ...filled));
  const [showsAll, setShowsAll] = useState(false);
  // Whoever maps columns by hand must not see one vanish.
  const folded =
    showsAll || answers.columns ? [] : idleColumns(table).filter((column) => column !== place.column);
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !folded.includes(column),
  );
  const numeric = new Set(table.preview.flatMap(({ numbers }) => Object.keys(numbers).map(Number)));
  const noted = holdsDebts(table) || table.preview.some(({ reason }) => reason !== null);
  const nested = table.preview.some(({ level }) => level > 0);
  const fields = fieldsOf(table).map((id) => ({
    id,
    label: t(`reading:field.${fieldTerm(table.kind, id)}`),
  }));
  const spare = {
    id: "none" as const,
    label: t(table.kind === "debts" ? "carried" : table.kind === "enterprises" ? "attribute" : "ignored"),
  };
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A report's title and header would fill all the room that a small screen has for its rows.
    const view = scroller.current;
    const firstGroup = nested && view?.querySelector("tbody tr[data-group]");
    const header = view?.querySelector("thead th");
    if (view && firstGroup && header && !view.querySelector("tr[aria-current]") && view.scrollTop === 0)
      view.scrollTop = firstGroup.getBoundingClientRect().top - header.getBoundingClientRect().bottom;
  }, [nested]);
  useEffect(() => {
    // The header is always in sight, so its cell moves the view sideways only.
    scroller.current?.querySelector("tr[aria-current]")?.scrollIntoView({ block: "center" });
    scroller.current
      ?.querySelector("th[aria-current]")
      ?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [place.line, place.column]);

  const cut = useSidewaysOverflow(scroller, table);

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      data-more-before={cut.hasMoreBefore}
      data-more-after={cut.hasMoreAfter}
      role="region"
      aria-label={t("preview")}
      tabIndex={0}
    >
      <table className={styles.preview} aria-label={t("preview")}>
        <thead>
          <tr>
            <th scope="col">{t("column.line")}</th>
            {noted && (
              <th scope="col">
                {t("column.fate")}
                {folded.length > 0 && (
                  <div className={styles.more}>
                    <Button variant="link" onPress={() => setShowsAll(true)}>
                      {t("moreColumns", { number: folded.length })}
                    </Button>
                  </div>
                )}
              </th>
            )}
            {nested && <th scope="col">{t("rows.level")}</th>}
            {columns.map((column) => {
              const header = table.headers.at(column) || t("columnNumber", { number: column + 1 });
              return (
                <th
                  key={column}
                  scope="col"
                  className={styles.column}
                  colSpan={numeric.has(column) ? 2 : 1}
                  aria-current={column === place.column || undefined}
                >
                  {canMap && fields.length > 0 ? (
                    <Select<Field | "none">
                      label={header}
                      choices={[...fields, spare]}
                      value={fieldOfColumn(table, answers, column) ?? "none"}
                      onChange={(field) =>
                        answerFor(
                          table.name,
                          withColumnMapped(table, answers, column, field === "none" ? null : field),
                        )
                      }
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
            <tr
              key={row.line}
              data-fate={row.reason && fateOf(row.reason)}
              data-header={row.reason === "header" || undefined}
              data-group={isGroup(row) || undefined}
              aria-current={row.line === place.line || undefined}
            >
              <th scope="row">{row.line}</th>
              {noted && <RowStatus table={table} answers={answers} row={row} />}
              {nested && <td className={styles.level}>{hasLevel(row) && row.level + 1}</td>}
              {isProse(row) ? (
                <td colSpan={columns.length + numeric.size}>{row.cells.join(" ")}</td>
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

function isGroup({ reason }: PreviewRow): boolean {
  return reason === "heading" || reason === "subtotal" || reason === "totals";
}

function hasLevel({ reason }: PreviewRow): boolean {
  return reason === null || !["blank", "title", "header", "remark", "totals"].includes(reason);
}

/** A title would otherwise widen the column that it starts in. */
function isProse({ reason, cells }: PreviewRow): boolean {
  return (
    reason !== null && cells.filter(Boolean).length === 1 && ["title", "remark", "openQuote"].includes(reason)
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
  const isIndented = !numeric && row.level > 0 && column === row.cells.findIndex(Boolean);
  return (
    <>
      <td className={numeric ? styles.written : undefined}>
        {isIndented ? (
          <span style={{ marginInlineStart: `${row.level}rem` }}>{row.cells[column]}</span>
        ) : (
          row.cells[column]
        )}
      </td>
      {numeric && (
        <td className={styles.understood}>{number !== undefined && <span>{format.decimal(number)}</span>}</td>
      )}
    </>
  );
}
