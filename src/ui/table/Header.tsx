import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { Button } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { PageColumn } from "../../worker/table/query";
import { Swatch } from "../kit/Badge";
import styles from "./Grid.module.css";
import type { GridHeader, ShownColumn } from "./useColumns";

const SORT_MARKS = {
  asc: { aria: "ascending", Icon: ArrowUp },
  desc: { aria: "descending", Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

/** With Shift, in pixels. */
const RESIZE_KEYS: Partial<Record<string, number>> = { ArrowLeft: -16, ArrowRight: 16 };

interface Props {
  readonly header: GridHeader;
  readonly shown: ShownColumn;
  readonly onKeyboardFocus: () => void;
}

/** A column's header, which sorts by it and has a grip to resize it. */
export function Header({ header, shown, onKeyboardFocus }: Props): ReactElement {
  const { t } = useTranslation("page");
  const { column } = header;
  const { aria, Icon } = SORT_MARKS[column.getIsSorted() || "none"];
  const startResizing = header.getResizeHandler();

  function resizeByKey(event: KeyboardEvent): void {
    const step = event.shiftKey && RESIZE_KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    header.table.setColumnSizing((sizing) => ({ ...sizing, [column.id]: column.getSize() + step }));
  }

  return (
    <th
      scope="col"
      className={styles.cell}
      {...shown.marks}
      aria-sort={aria}
      onFocus={({ target }) => target.matches(":focus-visible") && onKeyboardFocus()}
      onKeyDown={resizeByKey}
    >
      {column.getCanSort() ? (
        <Button className={styles.sorter} onPress={() => column.toggleSorting()}>
          <HeaderText column={shown.column} />
          <Icon aria-hidden />
        </Button>
      ) : (
        <span className={styles.heading}>
          <HeaderText column={shown.column} />
        </span>
      )}
      <span
        className={styles.grip}
        aria-hidden
        title={t("table.resize")}
        data-resizing={column.getIsResizing() || undefined}
        onMouseDown={startResizing}
        onTouchStart={startResizing}
      />
    </th>
  );
}

export function HeaderText({ column: { header, tone } }: { column: PageColumn }): ReactElement {
  return (
    <>
      {tone && <Swatch tone={tone} />}
      {header}
    </>
  );
}
