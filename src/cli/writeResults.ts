import type { i18n } from "i18next";
import { join } from "node:path";
import { CycleList } from "../analysis/cycles/cycleList";
import { csvChunks } from "../export/csv";
import { cyclesTable } from "../export/cyclesTable";
import { resultTables } from "../export/resultFiles";
import type { Table } from "../export/table";
import type { Input } from "../ledger/input";
import type { Solved } from "../models/outcome";
import { saveFile } from "./disk";

export async function writeResults(
  folder: string,
  input: Input,
  solved: Solved,
  withCycles: boolean,
  translator: i18n,
): Promise<void> {
  const save = (table: Table): Promise<void> =>
    saveFile(join(folder, `${table.name}.csv`), csvChunks(table), translator);
  for (const table of resultTables(input, solved)) await save(table);
  if (!withCycles) return;
  if (input.kind === "network" || solved.plan.kind === "circulation") {
    console.error(translator.t("noCycles", { ns: "terminal" }));
    return;
  }
  const cycles = new CycleList(input.ledger, solved.plan);
  cycles.cut();
  await save(cyclesTable(cycles));
  if (cycles.state === "cutShort") {
    const share = new Intl.NumberFormat(translator.language, { style: "percent" }).format(cycles.share);
    console.error(translator.t("cycles.cutShort", { ns: "explore", share }));
  }
}
