import type { InvoiceDetail } from "../../ledger/debts";
import type { Fraction } from "../../ledger/exchangeRate";
import type { EnterpriseDetail } from "../../ledger/ledger";
import type { Party } from "../party";
import type { Invoice } from "../rows/invoiceCells";
import type { Measure } from "../values/measures";
import { DebtsBuilder } from "./debtsBuilder";

/**
 * What one table says, in its own words. It names each party by a place in `parties`: only the register can tell which
 * enterprise that is, and what other tables say of the same debt.
 */
export class Entries {
  /** Each way in which the table writes a party, in the order of their first rows. */
  readonly parties: Party[] = [];
  /** From a register or a matrix. */
  readonly debts = new DebtsBuilder();
  /** From books, and the parties whose books they are. */
  readonly booked: BookedDebt[] = [];
  readonly owners = new Set<number>();
  readonly offers: OfferEntry[] = [];
  readonly routes: RouteEntry[] = [];
  readonly limits: LimitEntry[] = [];
  readonly profiles: ProfileEntry[] = [];
  readonly quotes: QuoteEntry[] = [];
  readonly ended: EndedRow[] = [];
  /** Apart from `parties`, since a paid row makes nobody a party to the round. */
  readonly endedParties: Party[] = [];
}

/** What one side's books say that a debtor owes a creditor. */
export interface BookedDebt {
  readonly debtor: number;
  readonly creditor: number;
  /** Whose books it is in. */
  readonly side: "debtor" | "creditor";
  /** 0 where the books state a balance of zero. */
  readonly amount: number;
  readonly line: number;
  /** Null where the books give no details. */
  readonly invoice: Invoice | null;
  /** The dates that could not be read, as they were written. */
  readonly unclear: Partial<Record<InvoiceDetail, string>> | null;
}

/** A row that is paid, void or zero is no debt. But it may tell that a debt in another table has ended. */
export interface EndedRow extends Pick<Invoice, "document" | "contract" | "date"> {
  /** By their places in `endedParties`. */
  readonly debtor: number;
  readonly creditor: number;
  /** Whose books it is in. Null in a register. */
  readonly side: BookedDebt["side"] | null;
  /** Nothing shows which way it ran, so it is entered both ways. */
  readonly isEitherWay: boolean;
  readonly id: string;
  /** What the row was for. */
  readonly amount: number;
  /** Null where the row names none. */
  readonly currency: string | null;
  readonly line: number;
}

/** One unit of `currency` costs `price`. */
export interface QuoteEntry {
  readonly currency: string;
  /** Null where the row does not say. */
  readonly quotedIn: string | null;
  readonly price: Fraction;
  readonly line: number;
}

/**
 * A row of a side table. The register may refuse it, and then quotes it. Its readers write out every field: V8 makes
 * an object forty times as slowly if it starts with a spread and adds to it.
 */
export interface SideRow {
  readonly line: number;
  readonly text: string;
}

export interface OfferEntry extends SideRow {
  readonly party: number;
  readonly good: string;
  /** In units of money, or as quantities if the offer is `measured`. */
  readonly supply: number;
  readonly demand: number;
  /** What the row adds to its table's total. */
  readonly worth: number;
  readonly price: number;
  readonly weight: number;
  /** Each is null where the row leaves it blank. */
  readonly measured?: { readonly measure: Measure | null; readonly lot: number | null };
}

export interface RouteEntry extends SideRow {
  readonly from: string;
  readonly to: string;
  /** Empty for every good. */
  readonly good: string;
  readonly cost: number;
  readonly costPerUnit: number;
  /** What `costPerUnit` is for, if the row or its header says. */
  readonly measure: Measure | null;
}

export interface LimitEntry extends SideRow {
  readonly debtor: number;
  readonly creditor: number;
  readonly limit: number;
  readonly cost: number;
}

export interface ProfileEntry extends SideRow {
  readonly party: number;
  readonly profile: Profile;
  readonly details: Partial<Record<EnterpriseDetail, string>>;
  /** By the table's `attributeColumns`. */
  readonly attributes: readonly string[];
  /** The row is set aside, for it is in another currency. This is what holds in any. */
  readonly isAside?: true;
}

/** What a table of enterprises says about one. */
export interface Profile {
  readonly name?: string;
  readonly location?: string;
  readonly creditLimit?: number;
  readonly debtLimit?: number;
  readonly poolLimit?: number;
  readonly loanCost?: number;
  readonly ownFunds?: number;
}
