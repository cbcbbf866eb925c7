import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { formatUnits } from "../../ledger/money";
import type { HeadlineFigure } from "../../tables/headline";
import type { Tone } from "../../tables/table";
import { createCompactParts } from "../../wording/format";
import { Swatch } from "../kit/Badge";
import { Decimal, withoutIdleDecimals } from "../kit/Decimal";
import { useDecimals } from "../state/round";
import styles from "./Figure.module.css";

interface Props {
  /** The hook by which scripts find the figure. */
  readonly id: string;
  readonly label: string;
  readonly tone?: Tone;
  readonly main?: boolean;
  readonly aside?: string;
}

const ROUNDED_FROM = 1e6;

/** A term and its figure, inside a `dl`. Millions are rounded to be read from afar, with every digit below. */
export function Figure({ id, label, tone, main, aside, exact }: Props & { exact: string }): ReactElement {
  const { language } = useTranslation().i18n;
  const full = <Decimal exact={withoutIdleDecimals(exact)} />;
  const rounded = Math.abs(Number(exact)) >= ROUNDED_FROM;
  return (
    <div className={styles.figure} data-main={main} data-tone={tone}>
      <dt>
        {tone && <Swatch tone={tone} />}
        {label}
      </dt>
      <dd aria-live={main ? "polite" : undefined} data-testid={id} data-value={exact}>
        <span className={styles.line}>
          <span className={styles.value}>
            {rounded ? <Rounded exact={exact} language={language} /> : full}
          </span>
          {aside && <span className={styles.aside}>{aside}</span>}
        </span>
        {rounded && <span className={styles.exact}>{full}</span>}
      </dd>
    </div>
  );
}

export function MoneyFigure({ units, ...props }: Props & { units: number }): ReactElement {
  const decimals = useDecimals();
  return <Figure {...props} exact={formatUnits(units, decimals)} />;
}

interface TotalProps extends Partial<Pick<Props, "id" | "main" | "aside">> {
  readonly figure: HeadlineFigure;
}

/** One of the headline's figures, with its own label and tone. */
export function TotalFigure({ figure, ...props }: TotalProps): ReactElement {
  const { t } = useTranslation(["page"]);
  return <MoneyFigure {...figure} label={t(figure.label)} {...props} />;
}

function Rounded({ exact, language }: { exact: string; language: string }): ReactElement {
  const parts = createCompactParts(language)(Number(exact));
  return (
    <>
      {parts.map(({ type, value: text }, i) =>
        type === "compact" || type === "literal" ? <small key={i}>{text}</small> : text,
      )}
    </>
  );
}
