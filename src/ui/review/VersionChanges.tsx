import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Versions } from "../../import/trail";
import { useFormat } from "../kit/useFormat";
import styles from "./Versions.module.css";

const COUNTS = ["changed", "added", "removed", "same"] as const;

interface Props {
  readonly versions: Versions;
  /** What to call the earlier table, and the later. */
  readonly names: readonly [string, string];
}

/** What would change if the later version replaced the earlier. */
export function VersionChanges({ versions: { totals, counts, changes }, names }: Props): ReactElement {
  const { t } = useTranslation(["identity", "review"]);
  const format = useFormat();
  const hasDocuments = changes.some(({ document }) => document !== "");
  const unlisted = counts.changed + counts.added + counts.removed - changes.length;
  const figure = (amount: string | null, currency: string | null): string => {
    if (amount === null) return t("versions.absent");
    return totals.length > 1 && currency ? `${format.decimal(amount)} ${currency}` : format.decimal(amount);
  };
  return (
    <div className={styles.changes}>
      <p className={styles.counts}>
        {COUNTS.filter((kind) => counts[kind] > 0).map((kind) => (
          <span key={kind}>
            {t(`versions.counts.${kind}`)} <strong>{format.count(counts[kind])}</strong>
          </span>
        ))}
      </p>
      <div className={styles.scroller} role="group" aria-label={t("versions.changes")} tabIndex={0}>
        <table aria-label={t("versions.changes")}>
          <thead>
            <tr>
              <th scope="col">{t("review:column.debtor")}</th>
              <th scope="col">{t("review:column.creditor")}</th>
              {hasDocuments && <th scope="col">{t("versions.document")}</th>}
              {names.map((name, side) => (
                <th key={side} scope="col" data-type="amount">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {changes.map(({ debtor, creditor, document, currency, before, after }, row) => (
              <tr key={row}>
                <td title={debtor}>{debtor}</td>
                <td title={creditor}>{creditor}</td>
                {hasDocuments && <td>{document}</td>}
                {[before, after].map((amount, side) => (
                  <td key={side} data-type="amount" data-absent={amount === null || undefined}>
                    {figure(amount, currency)}
                  </td>
                ))}
              </tr>
            ))}
            {unlisted > 0 && (
              <tr>
                <td colSpan={hasDocuments ? 5 : 4} data-absent>
                  {t("versions.unlisted", { number: unlisted })}
                </td>
              </tr>
            )}
          </tbody>
          <tfoot>
            {totals.map(({ currency, amounts }, row) => (
              <tr key={row}>
                <td colSpan={hasDocuments ? 3 : 2}>{row === 0 && t("versions.totals")}</td>
                {amounts.map((total, side) => (
                  <td key={side} data-type="amount">
                    {figure(total, currency)}
                  </td>
                ))}
              </tr>
            ))}
          </tfoot>
        </table>
      </div>
    </div>
  );
}
