// A statement's code stands for its own figures alone, so it stays the same in an edition that leaves them unchanged.
import { sha256 } from "@noble/hashes/sha2.js";
import { debtId } from "../../ledger/debts";
import { identityOf } from "../../ledger/identity";
import type { Ledger } from "../../ledger/ledger";
import { formatTrimmed } from "../../ledger/money";
import { LENDER, LINE_KINDS, type Lines } from "./lines";

/** Digits can be typed in any keyboard layout, and read out over the telephone. */
export const CODE_DIGITS = 12;

/** Codes are on signed paper, so what goes into one must never change. `own` are the enterprise's lines. */
export function statementCode(loaded: Ledger, lines: Lines, enterprise: number, own: Int32Array): string {
  const { enterprises, debts, goods, decimals } = loaded;
  const party = (row: number): string => (row === LENDER ? "" : identityOf(enterprises, row));
  const figures = Array.from(own, (line) => {
    const [kind, subject] = [LINE_KINDS[lines.kind[line]], lines.subject[line]];
    const named = kind === "debt" ? debtId(debts, subject) : kind === "delivery" ? goods[subject] : "";
    return [
      kind,
      party(lines.payer[line]),
      party(lines.payee[line]),
      named,
      formatTrimmed(lines.after[line], decimals),
    ];
  });
  const hash = sha256
    .create()
    .update(new TextEncoder().encode(JSON.stringify([party(enterprise), figures])))
    .digest();
  const number = new DataView(hash.buffer, hash.byteOffset).getBigUint64(0) % 10n ** BigInt(CODE_DIGITS);
  return groupedCode(String(number).padStart(CODE_DIGITS, "0"));
}

/** A code as it is printed, however it was typed. */
export function groupedCode(typed: string): string {
  return typed.replace(/\D/g, "").replace(/(\d{4})(?=\d)/g, "$1-");
}
