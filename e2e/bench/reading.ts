import { registerFile, registerWorkbook } from "./inputs";
import { figure, median, startTable } from "./report";
import { runScontra } from "./scontra";
import { DEBTS, debtsFile } from "./workshop";

/** From the file on disk to the checked ledger, as `--timings` reports it. */
export async function reading() {
  const files = {
    "A million plain debts, CSV": await debtsFile("uniform"),
    "A million invoices, CSV": await registerFile(DEBTS),
    "100,000 invoices, `.xlsx`": await registerWorkbook(DEBTS / 10),
  };
  const row = startTable("File", "Seconds");
  for (const [name, path] of Object.entries(files)) {
    const times = Array.from(
      { length: 3 },
      () => runScontra([path, "--shares", "any"], 1).summary.seconds.read,
    );
    row(name, figure(median(times)));
  }
}
