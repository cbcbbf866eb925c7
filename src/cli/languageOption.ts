import { Option } from "commander";
import { LANGUAGES } from "../wording/translator";

export function languageOption(help: string): Option {
  return new Option("--language <code>", help).choices(LANGUAGES).default("en");
}
