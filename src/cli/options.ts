import { Option } from "commander";
import { LANGUAGES } from "../wording/translator";

export function languageOption(help: string): Option {
  return new Option("--language <code>", help).choices(LANGUAGES).default("en");
}

/** `loanCost` gives `--loan-cost`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The parser of an option that can be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
