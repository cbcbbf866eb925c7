import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { PageColumn } from "../../worker/table/query";
import { Cell } from "./Cell";
import styles from "./Grid.module.css";
import { Tick } from "./Tick";
import type { ShownColumn } from "./useColumns";

export function hasTotals(columns: readonly PageColumn[]): boolean {
  return columns.some(({ total }) => total !== null);
}

interface Props {
  readonly shown: readonly ShownColumn[];
  readonly rowIndex: number;
  readonly hasTicks: boolean;
  readonly hasActions: boolean;
}

export function Totals({ shown, rowIndex, hasTicks, hasActions }: Props): ReactElement {
  const { t } = useTranslation("page");
  return (
    <tr aria-rowindex={rowIndex}>
      {hasTicks && <Tick />}
      {shown.map(({ column, index, marks }) => (
        <td key={column.id} className={styles.cell} {...marks} data-total>
          {column.total === null ? (
            index === 0 && t("table.total")
          ) : (
            <Cell column={column} cell={{ text: column.total }} />
          )}
        </td>
      ))}
      {hasActions && <td className={styles.cell} data-type="actions" />}
    </tr>
  );
}
