import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { RATE_DECIMALS } from "../../ledger/money";
import { MODELS, settlesDebts } from "../../models/model";
import {
  isChoice,
  isNumeric,
  SETTING_NAMES,
  SETTINGS,
  type ChoiceSetting,
  type NumericSetting,
  type Setting,
} from "../../models/settings";
import { describeChoice } from "../../wording/describeSolving";
import { DecimalField } from "../kit/DecimalField";
import { Select } from "../kit/Select";
import { changeSettings, useProject } from "../state/project";
import { useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import { ModelChoice } from "./ModelChoice";
import { PoolField } from "./PoolField";
import { SwitchSetting } from "./SwitchSetting";
import { TieRuleField } from "./TieRuleField";

export function SettingsPanel(): ReactNode {
  const { t } = useTranslation("page");
  const settings = useProject((project) => project.settings);
  const result = useRound((state) => state.result);
  const model = settings.model ?? result?.suggestedModel;
  // Under the automatic choice, a pool is how credit is switched on.
  const offersPool = settings.model === null && (!model || settlesDebts(model));
  const isShown = (name: Setting): boolean =>
    (name === "pool" && offersPool) || (model !== undefined && SETTINGS[name].appliesTo(MODELS[model]));

  return (
    <SideSection title={t("settings.title")}>
      <ModelChoice chosen={settings.model} result={result} />
      {SETTING_NAMES.filter(isShown).map((name) => {
        if (name === "pool") return <PoolField key={name} pool={settings.pool} result={result} />;
        if (name === "secured") return <SwitchSetting key={name} name={name} />;
        if (name === "shares") return null;
        if (isChoice(name)) return <ChoiceField key={name} name={name} />;
        // The others say who takes part, and have a panel of their own.
        return isNumeric(name) && <RateField key={name} name={name} />;
      })}
      {result && <TieRuleField result={result} />}
    </SideSection>
  );
}

function RateField({ name }: { name: NumericSetting }): ReactElement {
  const { t, i18n } = useTranslation("page");
  const hint = `settings.${name}.hint` as const;
  const value = useProject(({ settings }) => settings[name]);
  return (
    <DecimalField
      label={t(`settings.${name}.label`)}
      hint={i18n.exists(hint, { ns: "page" }) ? t(hint, "") : undefined}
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
      hint={describeChoice(name, value, t).description}
      choices={choices}
      value={value}
      onChange={(changed) => changeSettings({ [name]: changed })}
    />
  );
}
