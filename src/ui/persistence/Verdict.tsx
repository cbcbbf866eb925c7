import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Attestation, Figures } from "../../project/file/certifiedPlan";
import { partsOf } from "../../worker/summary";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import styles from "./Persistence.module.css";

/** What an auditor reads of a certified plan that has passed. */
export function Verdict({ attestation }: { attestation: Attestation }): ReactElement {
  const { t } = useTranslation("persistence");
  const { fingerprint, files, edits, figures } = attestation;
  return (
    <>
      <p className={styles.note}>{t("audit.verdict")}</p>
      <Totals figures={figures} />
      {edits > 0 && <Callout tone="warning">{t("audit.edits", { count: edits })}</Callout>}
      <Fingerprint value={fingerprint} note={t("audit.compare")} />
      <details className={styles.hashes}>
        <summary>{t("audit.files")}</summary>
        <dl>
          {files.map(({ name, sha256 }, i) => (
            <div key={i}>
              <dt>{name}</dt>
              <dd>
                <code>{sha256}</code>
              </dd>
            </div>
          ))}
        </dl>
      </details>
    </>
  );
}

function Totals({ figures }: { figures: Figures }): ReactElement {
  const { t } = useTranslation(["page", "persistence"]);
  const format = useFormat();
  const { model, currency } = figures;
  const parts = partsOf(model);
  const debts = parts.debts || model === "redistribution";
  const rows = [
    [debts, "before", figures.total],
    [debts, "cleared", figures.cleared],
    [debts, "remaining", figures.remaining],
    [parts.loans, "borrowed", figures.borrowed],
    [parts.barter, "bartered", figures.barter],
    [model === "circulation", "cost", figures.objective],
  ] as const;
  return (
    <dl className={styles.totals}>
      <dt>{t("persistence:audit.model")}</dt>
      <dd>{t(`models.${model}.title`)}</dd>
      {rows
        .filter(([shown]) => shown)
        .flatMap(([, name, exact]) => [
          <dt key={name}>{t(`headline.${name}`)}</dt>,
          <dd key={`${name} figure`}>{[format.decimal(exact), currency].filter(Boolean).join(" ")}</dd>,
        ])}
    </dl>
  );
}

/** In groups for the eye; a click selects it whole, and it is copied without gaps. */
export function Fingerprint({ value, note }: { value: string; note: string }): ReactElement {
  const { t } = useTranslation("persistence");
  return (
    <div className={styles.group}>
      <h3>{t("audit.fingerprint")}</h3>
      <code className={styles.fingerprint} data-testid="fingerprint">
        {value.match(/.{8}/g)?.map((group, i) => (
          <span key={i}>{group}</span>
        ))}
      </code>
      <p>{note}</p>
    </div>
  );
}
