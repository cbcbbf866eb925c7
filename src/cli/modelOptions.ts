import { InvalidArgumentError, Option, type Command } from "commander";
import type { NumericSetting } from "../models/outcome";
import { DEFAULT_SETTINGS, MODELS, NEW_DEBT_RULES, type Settings } from "../models/settings";
import { isValidSetting } from "../models/terms";

const NUMERIC_FLAGS: Record<NumericSetting, [flags: string, help: string]> = {
  pool: ["--pool <amount>", "the credit pool: an amount, or a share of all debt such as 1%"],
  alpha: ["--alpha <number>", "barter priority, where debts and barter go together"],
  beta: ["--beta <number>", "debt priority, where debts and barter go together"],
  loanCost: ["--loan-cost <number>", "a loan is made only where each unit of it clears more than this"],
};

/** The function returned gives the settings once parsing is done. */
export function addModelOptions(command: Command): () => Settings {
  const options = [
    new Option("--model <name>", "the model (default: the one that uses all that was given)").choices(MODELS),
    ...Object.entries(NUMERIC_FLAGS).map(([setting, [flags, help]]) =>
      numericOption(setting as NumericSetting, flags, help),
    ),
    new Option("--new-debts <rule>", "whom redistribution may make an enterprise owe")
      .choices(NEW_DEBT_RULES)
      .default(DEFAULT_SETTINGS.newDebts),
  ];
  for (const option of options) command.addOption(option.helpGroup("Model:"));

  return () => {
    const {
      model = null,
      pool,
      alpha,
      beta,
      loanCost,
      newDebts,
    } = command.opts<Omit<Settings, "model"> & Partial<Settings>>();
    return { model, pool, alpha, beta, loanCost, newDebts };
  };
}

function numericOption(setting: NumericSetting, flags: string, help: string): Option {
  return new Option(flags, help)
    .default(DEFAULT_SETTINGS[setting], DEFAULT_SETTINGS[setting])
    .argParser((text) => {
      if (isValidSetting(setting, text)) return text;
      throw new InvalidArgumentError(
        setting === "pool"
          ? "Give an amount such as 50000.00, or a share such as 1%."
          : "Give a number of 0 or more, with a point and at most four decimals.",
      );
    });
}
