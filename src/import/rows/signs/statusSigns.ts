import { detached } from "../../grid";
import type { StatusColumn } from "../../layout/qualifiers/qualifiers";
import { isDateText } from "../../values/dates";
import { flagIn, type PaymentState, type Status, statusAnywhere, statusIn } from "../../values/statuses";
import { paidAtAGlance } from "../paymentCells";
import type { Row } from "../row";
import type { RowSign } from "./rowSign";

/** A column has few statuses. Free text has any number, and then remembering does not pay. */
const TEXTS_REMEMBERED = 2000;

interface Mark extends Status {
  readonly source: StatusColumn;
}

/** What the current row's cells say about its payment, all columns taken together. */
export class StatusCells {
  private readonly readers;
  private line = -1;
  private found: Mark | null = null;

  constructor(private readonly row: Row) {
    this.readers = row.table.qualifiers.statuses.map((source) => markReader(row, source));
  }

  /** Null for a row that nothing marks as paid, partly paid or void. */
  read(): Mark | null {
    if (this.line === this.row.line) return this.found;
    this.line = this.row.line;
    let marks: Mark[] | null = null;
    for (const read of this.readers) {
      const mark = read();
      if (mark) (marks ??= []).push(mark);
    }
    return (this.found = marks && this.weigh(marks));
  }

  private weigh(marks: readonly Mark[]): Mark | null {
    if (marks.every(({ state }) => state === "open")) return null;
    const { qualifiers } = this.row.table;
    const first = (state: PaymentState): Mark | undefined =>
      marks.find((mark) => mark.state === state && mark.isCertain) ??
      marks.find((mark) => mark.state === state);
    const [paid, part, open, voided] = [first("paid"), first("part"), first("open"), first("void")];
    const figure = paidAtAGlance(this.row);
    if (figure === "all") return null;
    if (voided) return open || part ? { ...voided, isCertain: false } : voided;
    // In postings, the payment has a row of its own.
    if (qualifiers.runningBalance) return null;
    const isDate = paid?.source.holds === "dates";
    // Beside anything that says otherwise, a date is that of a plan or of an instalment.
    if (paid && !(isDate && (open || part || figure === "some")))
      return open || part || figure === "some" || (isDate && qualifiers.paid.length > 0)
        ? { ...paid, isCertain: false }
        : paid;
    return part && figure === "none" && !qualifiers.isNet ? part : null;
  }
}

export function statusSigns(row: Row, cells: StatusCells): RowSign[] {
  if (row.table.qualifiers.statuses.length === 0) return [];
  const signOf = (code: "status" | "partlyPaid"): RowSign => ({
    code,
    get column() {
      return cells.read()?.source.column ?? null;
    },
    isShown() {
      const mark = cells.read();
      return mark !== null && (mark.state === "part") === (code === "partlyPaid");
    },
    isCertain: () => cells.read()?.isCertain ?? false,
  });
  return [signOf("status"), signOf("partlyPaid")];
}

function markReader(row: Row, source: StatusColumn): () => Mark | null {
  const known = new Map<string, Mark | null>();
  function markOf(text: string): Mark | null {
    const status = statusOf(text, source);
    if (!status) return null;
    // A payment that was cancelled leaves its debt owed, and so may a cancelled delivery.
    const isOfOther = status.state === "void" && (source.isOfPayment || source.holds === "other");
    return { state: status.state, isCertain: status.isCertain && source.isCertain && !isOfOther, source };
  }
  return () => {
    const text = source.holds === "shares" ? row.shownText(source.column) : row.text(source.column);
    if (text === "") return null;
    // Most figures and dates are passed over by their first character.
    if (
      (source.holds === "other" || source.holds === "payments") &&
      text.charCodeAt(0) <= 57 &&
      text.length > 1 &&
      !text.includes("%")
    )
      return null;
    const mark = known.get(text);
    if (mark !== undefined) return mark;
    const found = markOf(text);
    if (known.size < TEXTS_REMEMBERED) known.set(detached(text), found);
    return found;
  };
}

function statusOf(text: string, { holds, isOfPayment }: StatusColumn): Status | null {
  const plainly = (state: PaymentState): Status => ({ state, isCertain: true });
  const flag = flagIn(text);
  switch (holds) {
    case "other":
      return statusAnywhere(text);
    case "statuses":
      return statusIn(text);
    case "dates":
      return isDateText(text)
        ? plainly("paid")
        : flag === null
          ? statusIn(text)
          : plainly(flag ? "paid" : "open");
    case "payments":
      return flag === null || text === "1" ? statusIn(text) : plainly(flag ? "paid" : "open");
    case "voidFlags":
      return flag ? plainly("void") : null;
    case "paidFlags":
      if (flag !== null) return plainly(flag ? "paid" : "open");
      // Under "Paid", the number of a payment order is likely a yes.
      return (
        statusIn(text) ?? (!isOfPayment && /[1-9]/.test(text) ? { state: "paid", isCertain: false } : null)
      );
    case "shares": {
      const share = parseFloat(text.replace(",", "."));
      if (!(share > 0)) return null;
      return share >= 100 ? plainly("paid") : { state: "part", isCertain: false };
    }
  }
}
