import { openAsBlob } from "node:fs";
import { basename } from "node:path";
import { NO_ANSWERS } from "../../src/import/answers";
import { readFiles } from "../../src/import/readFiles";
import type { Ledger } from "../../src/ledger/ledger";
import { formatUnits } from "../../src/ledger/money";
import { inputFile } from "./workshop";

export async function ledgerOf(path: string): Promise<Ledger> {
  const reading = await readFiles(
    [{ name: path, blob: await openAsBlob(path) }],
    NO_ANSWERS,
    () => undefined,
  );
  if (reading.status !== "read" || reading.input.kind !== "ledger")
    throw new Error(`${path} cannot be read as debts without a question`);
  return reading.input.ledger;
}

/** Any file of debts, in the form that LEMON's driver reads: numbered enterprises, and the smallest units as hundredths. */
export async function plainCopyOf(path: string): Promise<string> {
  const { debtor, creditor, amount } = (await ledgerOf(path)).debts;
  return inputFile(`own-${basename(path)}`, () => [
    "debtor,creditor,amount\n",
    Array.from(
      amount,
      (units, debt) => `E${debtor[debt]},E${creditor[debt]},${formatUnits(units, 2)}\n`,
    ).join(""),
  ]);
}
