import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Input, NumberField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { TablePage } from "../../worker/table/query";
import { IconButton } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import styles from "./DataTable.module.css";

interface Props {
  readonly page: Pick<TablePage, "pageIndex" | "matchCount"> & { readonly rows: readonly unknown[] };
  readonly pageSize: number;
  readonly onTurn: (pageIndex: number) => void;
  readonly children: ReactNode;
}

/** Pages, not one long scroll: a million rows are taller than a browser can lay out. */
export function Pager({
  page: { pageIndex, matchCount, rows },
  pageSize,
  onTurn,
  children,
}: Props): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const last = Math.ceil(matchCount / pageSize) - 1;
  const before = pageIndex * pageSize;
  const [atStart, atEnd] = [pageIndex === 0, pageIndex === last];
  return (
    <div className={styles.pager}>
      <span role="status">
        {t("table.rows", {
          first: format.count(before + 1),
          last: format.count(before + rows.length),
          all: format.count(matchCount),
        })}
      </span>
      {children}
      {last > 0 && (
        <div className={styles.end}>
          <IconButton
            icon={ChevronFirst}
            label={t("table.first")}
            isDisabled={atStart}
            onPress={() => onTurn(0)}
          />
          <IconButton
            icon={ChevronLeft}
            label={t("table.previous")}
            isDisabled={atStart}
            onPress={() => onTurn(pageIndex - 1)}
          />
          <NumberField
            aria-label={t("table.page")}
            value={pageIndex + 1}
            minValue={1}
            maxValue={last + 1}
            step={1}
            onChange={(number) => onTurn((number || 1) - 1)}
          >
            <Input />
            {t("table.ofPages", { pages: format.count(last + 1) })}
          </NumberField>
          <IconButton
            icon={ChevronRight}
            label={t("table.next")}
            isDisabled={atEnd}
            onPress={() => onTurn(pageIndex + 1)}
          />
          <IconButton
            icon={ChevronLast}
            label={t("table.last")}
            isDisabled={atEnd}
            onPress={() => onTurn(last)}
          />
        </div>
      )}
    </div>
  );
}
