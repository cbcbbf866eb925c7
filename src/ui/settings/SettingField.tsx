import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { RATE_DECIMALS } from "../../ledger/money";
import {
  isChoice,
  SETTINGS,
  type ChoiceSetting,
  type NumericSetting,
  type Setting,
} from "../../models/settings";
import { describeChoice } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";
import { DateField } from "../kit/DateField";
import { DecimalField } from "../kit/DecimalField";
import { Select } from "../kit/Select";
import { changeSettings, useProject } from "../state/project";
import { PoolField } from "./PoolField";
import { SwitchSetting } from "./SwitchSetting";
import { TieRuleField } from "./TieRuleField";

export function SettingField({ name, result }: { name: Setting; result: RunSummary | null }): ReactNode {
  const { t } = useTranslation(["page", "invoices"]);
  const value = useProject(({ settings }) => settings[name]);
  switch (name) {
    case "pool":
      return <PoolField pool={value} result={result} />;
    case "secured":
    case "confirmedOnly":
      return <SwitchSetting name={name} />;
    case "shares":
      return result && <TieRuleField result={result} />;
    case "cutOff":
      return (
        <DateField
          label={t("settings.cutOff.label")}
          help={t("settings.cutOff.hint")}
          clearLabel={t("invoices:scope.noCutOff")}
          value={value}
          onChange={(date) => changeSettings(date ? { cutOff: date } : { cutOff: "", maxAge: "" })}
        />
      );
    case "maxAge":
      return (
        <DecimalField
          label={t("settings.maxAge.label")}
          help={t("settings.maxAge.hint")}
          inline
          optional
          maxDecimals={2}
          value={value}
          onChange={(years) => changeSettings({ maxAge: years })}
        />
      );
    default:
      return isChoice(name) ? <ChoiceField name={name} /> : <RateField name={name} />;
  }
}

function RateField({ name }: { name: NumericSetting }): ReactElement {
  const { t, i18n } = useTranslation("page");
  const hint = `settings.${name}.hint` as const;
  const value = useProject(({ settings }) => settings[name]);
  return (
    <DecimalField
      label={t(`settings.${name}.label`)}
      help={i18n.exists(hint, { ns: "page" }) ? t(hint, "") : undefined}
      inline
      maxDecimals={RATE_DECIMALS}
      value={value}
      onChange={(changed) => changeSettings({ [name]: changed })}
    />
  );
}

function ChoiceField({ name }: { name: ChoiceSetting }): ReactElement {
  const { t } = useTranslation("page");
  const value = useProject(({ settings }) => settings[name]);
  const choices = SETTINGS[name].choices.map((id) => ({ id, ...describeChoice(name, id, t) }));
  return (
    <Select
      label={t(`settings.${name}.label`)}
      choices={choices}
      value={value}
      onChange={(changed) => changeSettings({ [name]: changed })}
    />
  );
}
