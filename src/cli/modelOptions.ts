import { InvalidArgumentError, Option, type Command } from "commander";
import { MODEL_NAMES } from "../models/model";
import {
  isValidSetting,
  SETTING_NAMES,
  SETTINGS,
  type Setting,
  type Settings,
  type SettingSpec,
} from "../models/settings";
import { SETTING_HELP } from "../wording/en/terminal";
import { flagOf } from "./options";

const VALUES = {
  amount: { argument: "amount", advice: "Give an amount such as 50000.00, or a share such as 1%." },
  rate: { argument: "number", advice: "Give a number of 0 or more, with a point and at most four decimals." },
  date: { argument: "YYYY-MM-DD", advice: "Write a date such as 2026-06-30." },
  years: { argument: "years", advice: "Give a number of years, such as 3 or 1.5." },
};

/** Adds a flag for each setting. The function returned gives those that were used, once parsing is done. */
export function addModelOptions(command: Command): () => Partial<Settings> {
  const model = new Option("--model <name>", "the model (default: the one that uses all that was given)");
  const options = [model.choices(MODEL_NAMES), ...SETTING_NAMES.flatMap(optionsFor)];
  for (const option of options) command.addOption(option.helpGroup("Model:"));
  return () => {
    const given = ["model", ...SETTING_NAMES].filter((name) => command.getOptionValueSource(name) === "cli");
    const textOf = (value: unknown): unknown => (typeof value === "boolean" ? (value ? "yes" : "no") : value);
    return Object.fromEntries(given.map((name) => [name, textOf(command.getOptionValue(name))]));
  };
}

function optionsFor(setting: Setting): Option[] {
  const flag = flagOf(setting);
  const help = SETTING_HELP[setting];
  const spec: SettingSpec = SETTINGS[setting];
  if (spec.type === "choice")
    return [new Option(`${flag} <rule>`, help).choices(spec.choices).default(spec.default)];
  if (spec.type === "switch")
    return [
      new Option(flag, help),
      new Option(flag.replace("--", "--no-"), "undo that, for a project file that has it"),
    ];
  const { argument, advice } = VALUES[spec.type];
  const option = new Option(`${flag} <${argument}>`, help).argParser((text) => {
    if (isValidSetting(setting, text)) return text;
    throw new InvalidArgumentError(advice);
  });
  return [spec.default ? option.default(spec.default, spec.default) : option];
}
