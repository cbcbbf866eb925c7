// OR-Tools as WebAssembly: the solver that a page could use in place of ours.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatUnits } from "../../src/ledger/money";
import { sparseFile } from "./inputs";
import { ledgerOf } from "./ownFile";
import { figure, startTable } from "./report";
import { runScontra } from "./scontra";
import { DEBTS, debtsFile } from "./workshop";

/** It takes over 300 MB, so it is no dependency of the project, and is installed only for this suite. */
const PACKAGE = "or-tools-wasm@0.9.1";
const folder = fileURLToPath(new URL(`../../node_modules/.cache/${PACKAGE}/`, import.meta.url));

function loadOrTools() {
  const entry = `${folder}index.mjs`;
  if (!existsSync(entry)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}package.json`, "{}");
    execSync(`npm install --ignore-scripts ${PACKAGE}`, { cwd: folder, stdio: "ignore" });
    writeFileSync(entry, 'export * from "or-tools-wasm/network-flow";\n');
  }
  return import(pathToFileURL(entry).href);
}

/** Throws if the optima differ. */
export async function orTools() {
  const library = await loadOrTools();
  await library.initNetworkFlow();
  const networks = [
    ["sparse, 100,000 debts", await sparseFile(DEBTS / 10)],
    ["uniform", await debtsFile("uniform")],
  ];
  const row = startTable("Network", "Scontra, s", "OR-Tools, s", "Speed over OR-Tools");
  for (const [name, path] of networks) {
    const ours = runScontra([path, "--shares", "any"]);
    const { debts, decimals } = await ledgerOf(path);
    const solver = new library.SimpleMinCostFlow();
    solver.addArcsWithCapacityAndUnitCost(
      debts.debtor,
      debts.creditor,
      debts.amount,
      debts.amount.map(() => -1),
    );
    const start = performance.now();
    await solver.solve();
    const seconds = (performance.now() - start) / 1000;
    const cleared = formatUnits(-solver.optimalCost(), decimals);
    if (cleared !== ours.summary.cleared)
      throw new Error(`${name}: we clear ${ours.summary.cleared}, and OR-Tools ${cleared}`);
    row(name, figure(ours.seconds), figure(seconds), figure(seconds / ours.seconds, 1));
  }
  await library.terminateLoadedRuntimeThreads();
}
