import type { Command } from "commander";
import text from "../../LICENSE?raw";
import { license, version } from "../../package.json";
import { print } from "./output";

type Licensed = Readonly<Record<"name" | "version" | "licence" | "text", string>>;

/** Filled in by build/licences/plugins.ts. */
declare const __BUNDLED_LIBRARIES__: readonly Licensed[];

const RULE = "=".repeat(80);

export function addLicencesCommand(program: Command): void {
  program
    .command("licences")
    .alias("licenses")
    .description("print the licences of Scontra and of the libraries in this program")
    .action(() => {
      const scontra: Licensed = { name: "Scontra", version, licence: license, text };
      for (const part of [scontra, ...__BUNDLED_LIBRARIES__]) print(section(part));
      print(`${RULE}\nThe app lists its own libraries under "About Scontra".`);
    });
}

function section({ name, version, licence, text }: Licensed): string {
  return `${RULE}\n${name} ${version} (${licence})\n\n${text.trimEnd()}\n`;
}
