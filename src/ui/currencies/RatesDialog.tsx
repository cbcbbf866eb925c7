import { useEffect, useId, useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { lackingRates } from "../../analysis/participation";
import type { ReadingReport } from "../../import/reading";
import { isOddPrice } from "../../import/values/usualPrices";
import { formatExchangeRate, fractionOf } from "../../ledger/exchangeRate";
import { type OtherCurrency, otherCurrenciesIn, withTypedRates } from "../../project/currencies";
import { describeUnit } from "../../wording/describeSolving";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { DecimalField } from "../kit/DecimalField";
import { Dialog } from "../kit/Dialog";
import { useFormat } from "../kit/useFormat";
import { offerSources } from "../state/files";
import { loadedSources, useRound } from "../state/round";
import styles from "./Currencies.module.css";
import { closeRatesDialog, useRatesDialog } from "./ratesDialog";

const MOST_DECIMALS = 20;

export function RatesDialog(): ReactNode {
  const isAsked = useRatesDialog();
  const report = useRound(({ report, pendingFiles, result }) => (pendingFiles || !result ? null : report));
  const hasOthers = report !== null && otherCurrenciesIn(report).length > 0;
  useEffect(() => {
    if (isAsked && report && !hasOthers) closeRatesDialog();
  }, [isAsked, report, hasOthers]);
  return isAsked && hasOthers && <RatesForm report={report} />;
}

function RatesForm({ report }: { report: ReadingReport }): ReactElement {
  const { t } = useTranslation(["exchange", "page"]);
  const formId = useId();
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const [warnedOf, setWarnedOf] = useState<typeof typed | null>(null);
  const others = otherCurrenciesIn(report);
  const odd = Object.keys(typed).filter((currency) => isOdd(currency, typed[currency] ?? "", report));
  const isWarned = warnedOf === typed;

  function apply(form: HTMLFormElement): void {
    // A rate that was mistyped must not be dropped in silence.
    const wrong = form.querySelector<HTMLElement>("[aria-invalid=true]");
    if (wrong) wrong.focus();
    else if (odd.length > 0 && !isWarned) setWarnedOf(typed);
    else save();
  }

  function save(): void {
    closeRatesDialog();
    const { files, answers } = loadedSources();
    if (Object.keys(typed).length > 0)
      offerSources({ files, answers: withTypedRates(answers, report, typed) });
  }

  const buttons = (
    <>
      <Button onPress={closeRatesDialog}>{t("page:common.cancel")}</Button>
      <Button variant="primary" type="submit" form={formId}>
        {t(isWarned ? "dialog.applyOdd" : "dialog.apply")}
      </Button>
    </>
  );
  return (
    <Dialog wide="medium" title={t("title")} onClose={closeRatesDialog} footer={buttons}>
      <p>{t("dialog.lead")}</p>
      <form
        id={formId}
        className={styles.fields}
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          apply(event.currentTarget);
        }}
      >
        {others.map((other, place) => (
          <RateField
            key={other.currency}
            {...other}
            report={report}
            typed={typed[other.currency]}
            autoFocus={
              place ===
              Math.max(
                0,
                others.findIndex(({ rate }) => !rate),
              )
            }
            onChange={(text) => setTyped((earlier) => ({ ...earlier, [other.currency]: text }))}
          />
        ))}
      </form>
      {isWarned && <Callout tone="warning">{t("dialog.isOdd", { currencies: odd.join(", ") })}</Callout>}
      <p className={styles.note}>{t("dialog.table")}</p>
    </Dialog>
  );
}

function isOdd(currency: string, rate: string, { unit }: ReadingReport): boolean {
  const price = fractionOf(rate);
  return price !== null && isOddPrice(currency, unit.currency ?? "", price);
}

interface FieldProps extends OtherCurrency {
  readonly report: ReadingReport;
  readonly typed: string | undefined;
  readonly autoFocus: boolean;
  readonly onChange: (decimal: string) => void;
}

function RateField({ currency, rate, report, typed, autoFocus, onChange }: FieldProps): ReactElement {
  const { t, i18n } = useTranslation("exchange");
  const format = useFormat();
  const excluded = useRound(({ result }) => result?.excluded);
  const { unit } = report;
  const settlement = unit.currency ?? "";
  const value = typed ?? (rate ? formatExchangeRate(rate) : "");
  const isFromTable = rate !== null && !rate.isTyped;

  function hint(): string | undefined {
    if (isOdd(currency, value, report)) return t("dialog.odd", { currency, settlement });
    if (isFromTable) return t(typed === undefined ? "dialog.fromTable" : "dialog.overTable");
    const outside = lackingRates(excluded ?? []).find((total) => total.currency === currency);
    const inUnit = describeUnit({ ...unit, currency }, i18n);
    return outside && t("dialog.outside", { amount: `${format.decimal(outside.amount)} ${inUnit}` });
  }

  return (
    <DecimalField
      label={t("dialog.price", { currency })}
      value={value}
      optional={!isFromTable}
      positive
      maxDecimals={MOST_DECIMALS}
      autoFocus={autoFocus}
      hint={hint()}
      onChange={onChange}
    >
      {settlement}
    </DecimalField>
  );
}
