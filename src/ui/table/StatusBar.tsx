import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { Button, IconButton } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import type { SidewaysOverflow } from "../kit/useSidewaysOverflow";
import styles from "./DataTable.module.css";
import type { RowRange } from "./scrolling";

interface Props {
  readonly inSight: RowRange;
  readonly rowCount: number;
  readonly overflow: SidewaysOverflow;
  readonly onSideways: (direction: 1 | -1) => void;
  readonly children: ReactNode;
}

/** Under a table: which rows are in sight, and the way to the columns that are not. */
export function StatusBar({ inSight, rowCount, overflow, onSideways, children }: Props): ReactElement {
  const { t } = useTranslation(["page", "screen"]);
  const format = useFormat();
  const { hasMoreBefore, hasMoreAfter } = overflow;
  const all = format.count(rowCount);
  return (
    <div className={styles.status}>
      <span>
        {t("table.rows", { first: format.count(inSight.start + 1), last: format.count(inSight.end), all })}
      </span>
      {/* A search is announced, but not each step of scrolling. */}
      <VisuallyHidden role="status">{t("table.rowCount", { all })}</VisuallyHidden>
      <div className={styles.end}>
        {(hasMoreBefore || hasMoreAfter) && (
          <>
            <IconButton
              icon={ArrowLeft}
              label={t("screen:columns.left")}
              isDisabled={!hasMoreBefore}
              onPress={() => onSideways(-1)}
            />
            <Button variant="link" isDisabled={!hasMoreAfter} onPress={() => onSideways(1)}>
              {t("screen:columns.more")}
              <ArrowRight aria-hidden />
            </Button>
          </>
        )}
        {children}
      </div>
    </div>
  );
}
