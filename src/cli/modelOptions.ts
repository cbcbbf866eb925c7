import { InvalidArgumentError, Option, type Command } from "commander";
import { MODEL_NAMES } from "../models/model";
import {
  isNumeric,
  isValidSetting,
  SETTING_NAMES,
  SETTINGS,
  type Setting,
  type Settings,
} from "../models/settings";
import { SETTING_HELP } from "../wording/en/terminal";
import { flagOf } from "./options";

const NUMBERS = {
  amount: { argument: "amount", advice: "Give an amount such as 50000.00, or a share such as 1%." },
  rate: { argument: "number", advice: "Give a number of 0 or more, with a point and at most four decimals." },
};

/** Adds a flag for each setting. The function returned gives those that were used, once parsing is done. */
export function addModelOptions(command: Command): () => Partial<Settings> {
  const model = new Option("--model <name>", "the model (default: the one that uses all that was given)");
  const options = [model.choices(MODEL_NAMES), ...SETTING_NAMES.map(optionFor)];
  for (const option of options) command.addOption(option.helpGroup("Model:"));
  return () => {
    const given = ["model", ...SETTING_NAMES].filter((name) => command.getOptionValueSource(name) === "cli");
    return Object.fromEntries(given.map((name) => [name, command.getOptionValue(name)]));
  };
}

function optionFor(setting: Setting): Option {
  const flag = flagOf(setting);
  const help = SETTING_HELP[setting];
  if (!isNumeric(setting)) {
    const spec = SETTINGS[setting];
    return new Option(`${flag} <rule>`, help).choices(spec.choices).default(spec.default);
  }
  const spec = SETTINGS[setting];
  const { argument, advice } = NUMBERS[spec.type];
  return new Option(`${flag} <${argument}>`, help).default(spec.default, spec.default).argParser((text) => {
    if (isValidSetting(setting, text)) return text;
    throw new InvalidArgumentError(advice);
  });
}
