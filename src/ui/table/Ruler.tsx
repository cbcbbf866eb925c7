import { useEffectEvent, useLayoutEffect, useRef, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { PageColumn } from "../../worker/table/query";
import { Cell } from "./Cell";
import { TWO_LINES, type ColumnMeasure } from "./columnNeeds";
import styles from "./Grid.module.css";
import { HeaderText } from "./Header";
import { hasTotals } from "./Totals";

interface Props {
  readonly columns: readonly PageColumn[];
  readonly onMeasure: (measures: ColumnMeasure[]) => void;
}

/** Draws each column's header and widest cells out of sight, to learn their widths in the user's own font. */
export function Ruler({ columns, onMeasure }: Props): ReactElement {
  const { t } = useTranslation("page");
  const ruler = useRef<HTMLDivElement>(null);
  const report = useEffectEvent(onMeasure);
  useLayoutEffect(() => {
    report(
      Array.from(ruler.current?.children ?? [], ({ children }) => {
        // The widths of the layout, which a dialog's animation does not scale. They are rounded, perhaps down.
        const [word, line, ...cells] = Array.from(children, (part) => (part as HTMLElement).offsetWidth + 1);
        return { header: Math.max(word, TWO_LINES * line), cell: Math.max(0, ...cells) };
      }),
    );
  }, [columns]);
  return (
    <div className={styles.ruler} ref={ruler} aria-hidden>
      {columns.map((column, i) => (
        <div key={column.id}>
          {["min-content", "max-content"].map((width) => (
            <div key={width} className={styles.cell} style={{ width }}>
              <span className={styles.heading}>
                <HeaderText column={column} />
              </span>
            </div>
          ))}
          {column.widest.map((cell, place) => (
            <div
              key={place}
              className={styles.cell}
              data-type={column.type}
              data-total={column.total !== null || undefined}
            >
              <Cell column={column} cell={cell} />
            </div>
          ))}
          {i === 0 && hasTotals(columns) && (
            <div className={styles.cell} data-total>
              {t("table.total")}
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
