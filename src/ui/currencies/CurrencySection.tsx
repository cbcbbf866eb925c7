import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { formatExchangeRate } from "../../ledger/exchangeRate";
import { otherCurrenciesIn, withSettlement } from "../../project/currencies";
import { describeExchangeRate } from "../../wording/describeExchange";
import { Button } from "../kit/Button";
import { Select } from "../kit/Select";
import { offerSources } from "../state/files";
import { loadedSources, useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import styles from "./Currencies.module.css";
import { openRatesDialog } from "./ratesDialog";

/** The side panel is narrow. The dialog has all the digits. */
const SHORT_DIGITS = 7;

/** For a round whose files name more than its settlement currency. */
export function CurrencySection(): ReactNode {
  const { t, i18n } = useTranslation("exchange");
  const report = useRound((state) => state.report);
  const settlement = report?.unit.currency;
  const others = report ? otherCurrenciesIn(report) : [];
  if (!report || !settlement || others.length === 0) return null;

  const settleIn = (currency: string): void => {
    const { files, answers } = loadedSources();
    if (currency !== settlement) offerSources({ files, answers: withSettlement(answers, report, currency) });
  };
  const action = (
    <Button variant="link" onPress={openRatesDialog}>
      {t(others.some(({ rate }) => rate) ? "panel.change" : "panel.enter")}
    </Button>
  );
  const codes = [settlement, ...others.map(({ currency }) => currency)].sort();
  const unrated = others.flatMap(({ currency, rate }) => (rate ? [] : currency));
  return (
    <SideSection title={t("panel.title")} action={action}>
      <div className={styles.settlement}>
        <Select
          label={t("panel.settlement")}
          choices={codes.map((id) => ({ id, label: id }))}
          value={settlement}
          onChange={settleIn}
        />
      </div>
      <ul className={styles.rates} data-testid="rates">
        {others.map(({ currency, rate }) => {
          const short = rate && formatExchangeRate(rate, SHORT_DIGITS);
          return (
            short && (
              <li key={currency}>
                {describeExchangeRate(currency, short, settlement, i18n, short !== formatExchangeRate(rate))}
              </li>
            )
          );
        })}
        {unrated.length > 0 && <li>{t("panel.noRate", { currencies: unrated.join(", ") })}</li>}
      </ul>
    </SideSection>
  );
}
