import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import type { PlanFigures } from "../../project/file/statedPlan";
import {
  describeProof,
  describeVerdict,
  describeWriter,
  type VerdictSection,
} from "../../round/describeVerdict";
import type { Verdict } from "../../round/open";
import { describeUnit } from "../../wording/describeSolving";
import { useFormat } from "../kit/useFormat";
import { DiscrepancyWarning } from "./DiscrepancyWarning";
import styles from "./Persistence.module.css";

/** What an auditor reads of a certified plan that has passed. */
export function VerdictView({ verdict }: { verdict: Verdict }): ReactElement {
  const { t, i18n } = useTranslation("audit");
  const { fingerprint, files, figures, discrepancy } = verdict;
  return (
    <div className={styles.verdict}>
      <div>
        <p className={styles.note}>{describeProof(verdict, i18n)}</p>
        <Totals figures={figures} />
        <Fingerprint value={fingerprint} note={t("compare")} />

        <details className={styles.hashes}>
          <summary>{t("files")}</summary>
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
        <p className={styles.note}>
          {!discrepancy && `${t("sameReading")} `}
          {describeWriter(verdict, i18n)}
        </p>
      </div>
      <div>
        {discrepancy && <DiscrepancyWarning discrepancy={discrepancy} />}
        {describeVerdict(verdict, i18n).map((section) => (
          <Section key={section.id} {...section} />
        ))}
      </div>
    </div>
  );
}

function Section({ id, title, lines }: VerdictSection): ReactElement {
  return (
    <section className={styles.account} data-testid={`verdict-${id}`}>
      <h3>{title}</h3>
      <ul>
        {lines.map(({ text, detail, warning }, i) => (
          <li key={i} data-warning={warning === true || undefined}>
            {warning && <TriangleAlert aria-hidden />}
            {text}
            {detail && <small>{detail}</small>}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Totals({ figures }: { figures: PlanFigures }): ReactElement {
  const { t, i18n } = useTranslation(["page", "audit"]);
  const format = useFormat();
  const { model } = figures;
  const { debts, loans, barter } = MODELS[model];
  const unit = describeUnit(figures, i18n);
  const rows = [
    [debts, "before", figures.total],
    [debts, "cleared", figures.cleared],
    [debts, "remaining", figures.remaining],
    [loans, "borrowed", figures.borrowed],
    [barter, "bartered", figures.barter],
    [figures.balancing !== undefined, "balancing", figures.balancing ?? ""],
    [model === "circulation", "cost", figures.objective],
  ] as const;
  return (
    <dl className={styles.totals}>
      <dt>{t("audit:model")}</dt>
      <dd>{t(`models.${model}.title`)}</dd>
      {rows
        .filter(([shown]) => shown)
        .flatMap(([, name, exact]) => [
          <dt key={name}>{t(`headline.${name}`)}</dt>,
          <dd key={`${name} figure`}>{`${format.decimal(exact)} ${unit}`.trim()}</dd>,
        ])}
    </dl>
  );
}

/** Grouped for reading; a click selects all of it, and it is copied without spaces. */
export function Fingerprint({ value, note }: { value: string; note: string }): ReactElement {
  const { t } = useTranslation("audit");
  return (
    <div className={styles.group}>
      <h3>{t("fingerprint")}</h3>
      <code className={styles.fingerprint} data-testid="fingerprint">
        {value.match(/.{8}/g)?.map((group, i) => (
          <span key={i}>{group}</span>
        ))}
      </code>
      <p>{note}</p>
    </div>
  );
}
