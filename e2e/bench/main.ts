// usage: npm run bench [SUITE...]
import { cpus, totalmem } from "node:os";
import { hasLemon } from "./lemon";
import { SUITES } from "./suites";

const named = process.argv.slice(2);
if (named.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`No such suite. The suites are: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
if (!hasLemon) console.log("LEMON is left out: it needs g++ and liblemon-dev.");
for (const name of named.length > 0 ? named : Object.keys(SUITES)) {
  console.log(`\n## ${name}\n`);
  await SUITES[name]();
}
