import type { ReactElement, ReactNode } from "react";
import styles from "./figures.module.css";

interface Props {
  readonly label: string;
  readonly isBusy: boolean;
  /** Above the names of the rows. */
  readonly corner?: string;
  readonly headers: readonly string[];
  /** A text stands in for a row's figures where there are none. */
  readonly rows: readonly { readonly name: ReactNode; readonly figures: readonly ReactNode[] | string }[];
}

/** A table of a few rows, inside a card. */
export function FigureTable({ label, isBusy, corner, headers, rows }: Props): ReactElement {
  return (
    <table className={styles.table} aria-label={label} aria-busy={isBusy}>
      <thead>
        <tr>
          {corner ? <th scope="col">{corner}</th> : <td />}
          {headers.map((header) => (
            <th key={header} scope="col">
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, figures }, row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {typeof figures === "string" ? (
              <td colSpan={headers.length}>{figures}</td>
            ) : (
              headers.map((header, i) => (
                <td key={header} data-header={header}>
                  <span>{figures[i]}</span>
                </td>
              ))
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
