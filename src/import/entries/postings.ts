/*
 * In a list of postings, what two parties owe is their balance. A payment lowers the invoice that it names, and
 * otherwise the earliest ones. If more has been paid than invoiced, the last payments are owed the other way.
 */
import { nameKey } from "../../ledger/identity";
import { detached } from "../grid";
import type { RunningBalance } from "../layout/qualifiers/qualifiers";
import type { Party } from "../party";
import type { Account } from "../rows/overview";
import type { Row } from "../rows/row";
import { noticeWrongTotal } from "../rows/wrongTotal";

/** What remains of a row once its account is netted. Units are signed, and debits are positive. */
export interface Posted {
  readonly left: number;
  /** What remains of the balance before the account's first posting. It is entered with the account's first row. */
  readonly opening: number;
  /** Why the row is set aside, if nothing remains of either. */
  readonly whyNot: "zero" | "paidOrVoid" | "payment" | null;
  /** With the first row of an account that has come to nothing: the sign of its earliest posting. Otherwise 0. */
  readonly settledSign: number;
}

/** What is still to be taken off each side of an account, beside what its documents settle by themselves. */
interface Netting {
  readonly budget: [debits: number, credits: number];
  /** The sign of the side that is paid off. */
  readonly owedSign: number;
}

export class Postings {
  private readonly nettings = new Map<Account, Netting>();
  private readonly keys: string[] = [];
  private isFirst = true;

  static of(row: Row, parties: readonly Party[]): Postings | null {
    const { runningBalance } = row.table.qualifiers;
    return runningBalance && new Postings(row, parties, runningBalance);
  }

  private constructor(
    private readonly row: Row,
    private readonly parties: readonly Party[],
    private readonly balance: RunningBalance,
  ) {}

  /** For a row that stands. `one` and `other` are places among the table's parties. */
  post(one: number, other: number, debit: number, credit: number, document: string): Posted {
    const { row } = this;
    const { overview } = row.settings;
    const signed = row.isTurnedRound ? credit - debit : debit - credit;
    const key = `${this.keyOf(one)}\0${this.keyOf(other)}\0${row.figures.currency.found ?? ""}`;
    const account = overview?.known?.accounts.get(key);
    if (overview && !account) this.gather(overview.gathered.accounts, key, signed, document);
    const posted = account
      ? this.net(account, signed, document)
      : { left: signed, opening: 0, whyNot: signed === 0 ? ("zero" as const) : null, settledSign: 0 };
    const lowered = Math.abs(debit) + Math.abs(credit) - Math.abs(posted.left);
    if (lowered > 0) row.tally.remove("payment", lowered, row.line, this.balance.column);
    if (lowered > 0 && posted.left !== 0) row.change("lessPaid");
    this.checkSharedOpening(signed);
    return posted;
  }

  private keyOf(place: number): string {
    const { taxId, name } = this.parties[place];
    return (this.keys[place] ??= taxId || nameKey(name));
  }

  private stated(): number | null {
    const units = this.row.figures.peek(this.balance.column);
    return units === null ? null : units * this.balance.sign;
  }

  private gather(accounts: Map<string, Account>, key: string, signed: number, document: string): void {
    const { isNewestFirst, isShared } = this.balance;
    let account = accounts.get(key);
    if (!account) {
      account = { debits: 0, credits: 0, byDocument: new Map(), firstSign: 0, opening: null, closing: null };
      accounts.set(detached(key), account);
    }
    const before = account.debits - account.credits;
    account[signed > 0 ? "debits" : "credits"] += Math.abs(signed);
    if (signed !== 0 && (isNewestFirst || account.firstSign === 0)) account.firstSign = Math.sign(signed);
    if (document) {
      const sums = account.byDocument.get(document) ?? [0, 0];
      sums[signed > 0 ? 0 : 1] += Math.abs(signed);
      account.byDocument.set(detached(document), sums);
    }
    const stated = isShared ? null : this.stated();
    if (isNewestFirst) {
      account.closing ??= stated === null ? null : stated + before;
      const after = stated ?? account.opening;
      account.opening = after === null ? null : after - signed;
    } else {
      account.opening ??= stated === null ? null : stated - before - signed;
      account.closing = stated ?? (account.closing === null ? null : account.closing + signed);
    }
  }

  private net(account: Account, signed: number, document: string): Posted {
    const known = this.nettings.get(account);
    const { budget, owedSign } = known ?? this.open(account);
    const lower = (units: number, sums: number[]): number => {
      const side = units > 0 ? 0 : 1;
      const taken = Math.min(Math.abs(units), sums[side]);
      sums[side] -= taken;
      return units > 0 ? units - taken : units + taken;
    };
    const brought = known ? 0 : (account.opening ?? 0);
    const opening = lower(brought, budget);
    if (opening !== brought)
      this.row.tally.remove("payment", Math.abs(brought - opening), this.row.line, this.balance.column);
    const left = lower(lower(signed, account.byDocument.get(document) ?? [0, 0]), budget);
    const whyNothing = signed === 0 ? "zero" : Math.sign(signed) === owedSign ? "paidOrVoid" : "payment";
    const isSettled = !known && brought + account.debits === account.credits;
    return {
      left,
      opening,
      whyNot: left === 0 && opening === 0 ? whyNothing : null,
      settledSign: isSettled ? owedSign : 0,
    };
  }

  /** Turns the sums of an account into what is to be taken off each side. */
  private open(account: Account): Netting {
    const { debits, credits, closing, firstSign } = account;
    const opening = account.opening ?? 0;
    const balance = opening + debits - credits;
    if (closing !== null && closing !== balance) noticeWrongTotal(this.row, this.row.line, closing, balance);
    let offset = Math.min(debits + Math.max(0, opening), credits + Math.max(0, -opening));
    for (const sums of account.byDocument.values()) {
      sums.fill(Math.min(...sums));
      offset -= sums[0];
    }
    const netting: Netting = {
      budget: [offset, offset],
      owedSign: Math.sign(balance) || Math.sign(opening) || firstSign,
    };
    this.nettings.set(account, netting);
    return netting;
  }

  /** A balance that is brought forward for all counterparties together is a debt of nobody's. */
  private checkSharedOpening(signed: number): void {
    const { isShared, isNewestFirst } = this.balance;
    const stated = this.isFirst && isShared && !isNewestFirst ? this.stated() : null;
    if (stated !== null && stated !== signed) noticeWrongTotal(this.row, this.row.line, stated, signed);
    this.isFirst = false;
  }
}
