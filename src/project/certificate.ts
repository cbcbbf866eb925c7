import type { Input } from "../ledger/input";
import type { OnProgress } from "../ledger/progress";
import type { Certificate, Outcome } from "../models/outcome";
import type { Settings } from "../models/settings";
import { checkCertificate, solve } from "../models/solve";

const NUMBER_BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Far more than any model needs. A file of zeros would otherwise be millions of empty lists. */
const MOST_LISTS = 64;

/** Lists of doubles, each after its length: the flow, the routed debtors, then each set of potentials. */
export function encodeCertificate({ flow, routedDebtors, potentials }: Certificate): Blob {
  const lists = [flow, Float64Array.from(routedDebtors), ...potentials] as Float64Array<ArrayBuffer>[];
  return new Blob(lists.flatMap((list) => [Float64Array.of(list.length), list]));
}

/** Null for bytes that are not laid out as a certificate. Whether it proves anything is the verifier's to say. */
export async function decodeCertificate(blob: Blob): Promise<Certificate | null> {
  if (blob.size % NUMBER_BYTES !== 0) return null;
  const numbers = new Float64Array(await blob.arrayBuffer());
  const lists: Float64Array[] = [];
  for (let at = 0; at < numbers.length; at += 1 + numbers[at]) {
    const length = numbers[at];
    if (!Number.isInteger(length) || length < 0 || at + length >= numbers.length) return null;
    if (lists.push(numbers.subarray(at + 1, at + 1 + length)) > MOST_LISTS) return null;
  }
  if (lists.length < 3) return null;
  const [flow, routed, ...potentials] = lists;
  const routedDebtors = Int32Array.from(routed);
  return routedDebtors.every((debtor, i) => debtor === routed[i])
    ? { flow, routedDebtors, potentials }
    : null;
}

/** The plan of a saved certificate, for as long as it proves that plan best; otherwise a new one. */
export function restoreOrSolve(
  input: Input,
  settings: Settings,
  certificate: Certificate | null,
  onProgress: OnProgress,
): Outcome {
  if (certificate) {
    onProgress("verifying", null);
    const outcome = checkCertificate(input, settings, certificate);
    if (outcome.status === "optimal") return outcome;
  }
  return solve(input, settings, onProgress);
}
