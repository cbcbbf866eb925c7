// usage: npm run bench [SUITE or FILE...]
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { decisions } from "./decisions";
import { hasLemon } from "./lemon";
import { reading } from "./reading";
import { ownFiles, SUITES } from "./suites";

const ON_OWN_FILES: Partial<Record<string, (files: string[]) => Promise<void>>> = { decisions, reading };

const words = process.argv.slice(2);
const files = words.filter((word) => !Object.hasOwn(SUITES, word));
const named = words.filter((word) => !files.includes(word));
if (!files.every(existsSync)) {
  console.error(`No such suite or file. The suites are: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
if (!hasLemon) console.log("LEMON is left out: it needs g++ and liblemon-dev.");
if (files.length > 0 && !named.some((name) => name in ON_OWN_FILES)) await ownFiles(files);
for (const name of words.length > 0 ? named : Object.keys(SUITES)) {
  console.log(`\n## ${name}\n`);
  await (ON_OWN_FILES[name]?.(files) ?? SUITES[name]());
}
