import { useEffectEvent, useLayoutEffect, useRef, type CSSProperties, type ReactElement } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { TablePage } from "../../worker/table/query";
import { useSidewaysOverflow } from "../kit/useSidewaysOverflow";
import { ColumnMenu } from "./ColumnMenu";
import { isTight } from "./columnNeeds";
import styles from "./Grid.module.css";
import { Header } from "./Header";
import { ariaRowIndex, AwaitedRow, Row, type RowOptions } from "./Row";
import { bodyHeight, offsetShowing, SHORT_TABLE, widened, type RowRange } from "./scrolling";
import { StatusBar } from "./StatusBar";
import { TICK_WIDTH, TickAll, type Ticks } from "./Tick";
import { hasTotals, Totals } from "./Totals";
import { useColumnNeeds } from "./useColumnNeeds";
import { AUTOMATIC_COLUMNS, useColumns, type ColumnOptions } from "./useColumns";
import { useFrameSize, useLargest } from "./useGridSizes";
import { useLag } from "./useLag";
import { useRowKeys } from "./useRowKeys";
import { useRowScroll } from "./useRowScroll";

/** A place among the rows as they are shown. The table goes there whenever this is another object. */
export interface Destination {
  readonly place: number;
}

interface Props extends RowOptions, ColumnOptions {
  readonly label: string;
  /** It may lack the rows in sight for a moment. */
  readonly page: TablePage;
  readonly stale: boolean;
  /** The row to put at the top. */
  readonly top: Destination;
  /** A row to bring into sight. */
  readonly revealed?: Destination | null;
  readonly onScroll?: (inSight: RowRange) => void;
  readonly hasStatusBar?: boolean;
  readonly ticks?: Ticks;
}

/** Rows drawn on each side of those in sight, so that the wheel finds them ready. */
const OVERSCAN = 6;
/** In pixels, until a row has been measured. */
const USUAL_ROW_HEIGHT = 32;

/** A table of any length. Only the rows in sight are drawn, each as tall as the tallest so far. */
export function Grid({
  label,
  page,
  stale,
  top,
  revealed,
  onScroll,
  hasStatusBar = true,
  ticks,
  actions,
  onChoose,
  chosen,
  ...columnOptions
}: Props): ReactElement {
  const { t } = useTranslation("page");
  const { columns, matchCount: rowCount } = page;
  const scroller = useRef<HTMLDivElement>(null);
  const frame = useFrameSize(scroller);

  const { needs, ruler } = useColumnNeeds(columns);
  const actionsSize = useLargest(scroller, "tbody [data-type=actions] > *", "width", needs).size;
  const actionsWidth = actions ? actionsSize : 0;
  const inset = ticks ? TICK_WIDTH : 0;
  const room = frame.width - inset - actionsWidth;
  const { table, shown } = useColumns(columns, needs, { room, inset }, columnOptions);
  const headers = table.getLeafHeaders();
  const stops = [...new Set(shown.flatMap(({ stop }) => stop ?? []))];
  const overflow = useSidewaysOverflow(scroller, shown);

  const tallest = useLargest(scroller, "tr[data-place]", "height", shown);
  const rowHeight = tallest.size || USUAL_ROW_HEIGHT;
  const viewHeight = Math.max(0, frame.height - frame.headerHeight - frame.totalsHeight);
  const extent = { rowCount, rowHeight, viewHeight };
  const { inSight, shift, move } = useRowScroll(scroller, extent);
  useRowKeys(scroller, extent, move, ticks?.onTickPlaces);

  const goToTop = useEffectEvent(() => move(() => top.place * rowHeight));
  useLayoutEffect(() => goToTop(), [top]);
  const reveal = useEffectEvent((place: number) => move((offset) => offsetShowing(place, offset, extent)));
  const isMeasured = tallest.size > 0 && viewHeight > 0;
  useLayoutEffect(() => {
    if (revealed && isMeasured) reveal(revealed.place);
  }, [revealed, isMeasured]);
  const report = useEffectEvent(() => onScroll?.(inSight));
  useLayoutEffect(() => {
    if (inSight.end > 0) report();
  }, [inSight, top]);

  function scrollSideways(direction: 1 | -1): void {
    const now = scroller.current?.scrollLeft ?? 0;
    const ahead = stops.filter((stop) => direction * (stop - now) > 1);
    scroller.current?.scrollTo({ left: ahead.at(direction > 0 ? 0 : -1) });
  }

  const behind = useLag(page, inSight);
  // A worker that is solving may take long to answer, and blanks are then the truth.
  const lag = stale ? 0 : behind;
  const isLong = rowCount > SHORT_TABLE;
  const drawn = isLong
    ? widened({ start: inSight.start - lag, end: inSight.end - lag }, lag === 0 ? OVERSCAN : 1)
    : { start: 0, end: rowCount };
  const length = Math.max(0, Math.min(drawn.end, rowCount) - drawn.start);
  const rows = Array.from({ length }, (_, i) => {
    const place = drawn.start + i;
    const row = place >= page.start ? page.rows.at(place - page.start) : undefined;
    const placed = { top: (place + lag) * rowHeight - shift, shown, ticks };
    return row ? (
      <Row
        key={row.row}
        {...{ ...placed, row, place, columns, stale, actions, onChoose }}
        isChosen={row.row === chosen}
      />
    ) : (
      <AwaitedRow key={`awaited ${i}`} {...placed} />
    );
  });

  const tableWidth = inset + table.getTotalSize() + actionsWidth;
  const tracks = headers.map((header) => `${header.getSize()}px`);
  const sizes = {
    "--columns": [ticks ? `${inset}px` : "", ...tracks, actions ? `minmax(${actionsWidth}px, 1fr)` : ""].join(
      " ",
    ),
    "--table-width": `${tableWidth}px`,
    // Under a new layout the rows are let shrink, to be measured again.
    "--row-height": `${tallest.isCurrent ? rowHeight : 0}px`,
  } as CSSProperties;
  const hasTightNames = shown.some(({ index }, i) => isTight(needs[index], headers[i].getSize()));
  const isTotalled = hasTotals(shown.map(({ column }) => column));
  const { choices, onChoices } = columnOptions;

  return (
    <>
      {ruler}
      <div
        ref={scroller}
        className={styles.scroller}
        style={{ scrollPaddingTop: frame.headerHeight, scrollPaddingBottom: frame.totalsHeight }}
        role="group"
        aria-label={t("table.scroller")}
        tabIndex={0}
        data-wide={tableWidth > frame.width || undefined}
        data-long={isLong || undefined}
        data-more-before={overflow.hasMoreBefore}
        data-more-after={overflow.hasMoreAfter}
      >
        <div className={styles.sheet} style={sizes} data-tight={hasTightNames || undefined}>
          <table className={styles.grid} aria-label={label} aria-rowcount={1 + rowCount + Number(isTotalled)}>
            <thead>
              <tr aria-rowindex={1}>
                {ticks && <TickAll ticks={ticks} />}
                {headers.map((header, i) => (
                  <Header
                    key={header.id}
                    header={header}
                    shown={shown[i]}
                    onKeyboardFocus={() => scroller.current?.scrollTo({ left: shown[i].stop ?? undefined })}
                  />
                ))}
                {actions && (
                  <th scope="col" className={styles.cell} data-type="actions">
                    <VisuallyHidden>{t("table.actions")}</VisuallyHidden>
                  </th>
                )}
              </tr>
            </thead>
            <tbody style={{ height: bodyHeight(extent) }}>{rows}</tbody>
            <tfoot>
              {isTotalled && (
                <Totals
                  shown={shown}
                  rowIndex={ariaRowIndex(rowCount)}
                  hasTicks={ticks !== undefined}
                  hasActions={actions !== undefined}
                />
              )}
            </tfoot>
          </table>
          {stops.length > 1 &&
            stops.map((left) => <div key={left} className={styles.stop} style={{ left }} />)}
        </div>
      </div>
      {hasStatusBar && (
        <StatusBar inSight={inSight} rowCount={rowCount} overflow={overflow} onSideways={scrollSideways}>
          <ColumnMenu
            table={table}
            onReset={choices === AUTOMATIC_COLUMNS ? undefined : () => onChoices(AUTOMATIC_COLUMNS)}
          />
        </StatusBar>
      )}
    </>
  );
}
