// Where two sources speak of one debt, an answer or its safe default decides, and the reason for each unit is kept.

import { inProportion } from "../../ledger/money";
import type { Answers } from "../answers";
import { countedIn, Entry } from "../entries/entry";
import type { JudgedTable } from "../layout/qualifiers/judgeColumns";
import { type Deduction, DEDUCTIONS } from "../trail";
import { type Conflict, Findings } from "./findings";

type Outcome = "kept" | "dropped" | "both";

/** Which entries count under each answer. */
const OUTCOMES: Record<string, Outcome> = {
  ...{ skip: "kept", drop: "kept", once: "kept", later: "kept" },
  ...{ booked: "kept", unbooked: "kept", round: "kept", other: "kept" },
  ...{ update: "dropped", deduct: "dropped", replace: "dropped", earlier: "dropped" },
  ...{ separate: "both", add: "both", open: "both", keep: "both" },
};
/** These were given about rows in doubt, and leave the certain ones to their safe answer. */
const NARROW_ANSWERS = ["update", "deduct", "separate", "open"];

const MEANINGS = {
  earlierInvoices: { deduction: "earlier", kept: "repeatsSkipped", dropped: "carriedReplaced" },
  endedInvoices: { deduction: "paid", kept: "carriedEnded", dropped: "carriedEnded" },
  omittedDebts: { deduction: "paid", kept: "omittedLeftOut", dropped: "omittedLeftOut" },
  restatedDebts: { deduction: "earlier", kept: "carriedReplaced", dropped: "carriedReplaced" },
  overlap: { deduction: "repeated", kept: "countedOnce", dropped: "countedOnce" },
  twoCurrencies: { deduction: "repeated", kept: "inOneCurrency", dropped: "inOneCurrency" },
  versions: { deduction: "replaced", kept: "superseded", dropped: "superseded" },
  missingInvoices: { deduction: "replaced", kept: "missingLeftOut", dropped: "missingLeftOut" },
} as const satisfies Record<Conflict["code"], { deduction: Deduction; kept: string; dropped: string }>;

export class Decisions {
  readonly deducted = Object.fromEntries(DEDUCTIONS.map((name) => [name, 0])) as Record<Deduction, number>;
  /** The source that lists what the last round has settled, if one does. */
  readonly lastRound: number;

  constructor(
    readonly answers: Answers,
    readonly sources: ReadonlyMap<number, JudgedTable>,
    readonly findings: Findings,
    /** Nothing is asked about an invoice on which the organiser has the last word. */
    private readonly isCorrected: (entry: Entry) => boolean,
  ) {
    this.lastRound = Math.max(...sources.keys());
  }

  /** A conflict about several debts may name them as its `parts`, so that each passes to its own heirs. */
  resolve(
    conflict: Conflict,
    parts: readonly Pick<Conflict, "kept" | "dropped">[] = [conflict],
  ): Outcome | null {
    const { code, isCertain } = conflict;
    const outcome = this.outcomeOf(conflict);
    if (!outcome) this.findings.ask(conflict);
    if (!outcome || outcome === "both") return outcome;
    const other = outcome === "kept" ? "dropped" : "kept";
    if (!isMoot(conflict))
      this.findings.tell(
        MEANINGS[code][outcome],
        { ...conflict, kept: conflict[outcome], dropped: conflict[other] },
        isCertain && !this.answerTo(conflict),
      );
    for (const part of parts) this.drop(part[other], part[outcome], MEANINGS[code].deduction);
    return outcome;
  }

  /** Null if it must be asked. */
  outcomeOf(conflict: Conflict): Outcome | null {
    if (isMoot(conflict)) return "kept";
    const { code, isCertain, dropped } = conflict;
    const answer = this.answerTo(conflict);
    if (answer && !(isCertain && NARROW_ANSWERS.includes(answer))) return OUTCOMES[answer];
    // A correction speaks for one invoice, and not for all that a pair owes.
    return isCertain || (code !== "restatedDebts" && dropped.some(this.isCorrected)) ? "kept" : null;
  }

  /** The user has said that the new files do not show the last set-off. */
  get deductsSetOff(): boolean {
    return this.answers.earlierInvoices === "deduct";
  }

  /** `entries` count no more, and `heirs` stand for them. */
  drop(entries: readonly Entry[], heirs: readonly Entry[], why: Deduction): void {
    inherit(entries, heirs);
    for (const entry of entries) this.lower(entry, entry.counted, why);
  }

  lower(entry: Entry, units: number, why: Deduction): void {
    this.deducted[why] += units;
    entry.count(entry.counted - units);
  }

  /** Takes as many of `units` as they have off some entries, the first first. */
  lowerAll(entries: readonly Entry[], units: number, why: Deduction): void {
    entries.reduce(
      (rest, entry) => {
        const share = Math.min(rest, entry.counted);
        this.lower(entry, share, why);
        return rest - share;
      },
      Math.max(0, units),
    );
  }

  private answerTo({ code, tables: [table] = [], implied }: Conflict): string | undefined {
    if (code === "missingInvoices") return this.sources.get(table)?.answers[code] ?? implied;
    if (code !== "versions") return this.answers[code] ?? implied;
    return this.sources.get(table)?.answers.versions ?? (this.answers.overlap === "add" ? "add" : undefined);
  }
}

/** No answer would change a figure. */
function isMoot({ code, kept, dropped }: Conflict): boolean {
  return countedIn(dropped) === 0 && (code !== "versions" || countedIn(kept) === 0);
}

/** What only `entries` say of a debt passes to those that stand for them: how much is confirmed, and its details. */
export function inherit(entries: readonly Entry[], heirs: readonly Entry[]): void {
  let confirmed = 0;
  for (const entry of entries) {
    entry.heirs = heirs;
    confirmed += entry.confirmed;
  }
  const barred = entries.filter(({ invoice }) => invoice.excluded);
  for (const heir of heirs) {
    const share = Math.min(confirmed, heir.counted);
    heir.confirmed = Math.max(heir.confirmed, share);
    confirmed -= share;
    // Any source can exclude a debt. Among several, a reason goes to each that may be the same document.
    const reason = barred.find(
      ({ number }) => heirs.length === 1 || !number || !heir.number || number === heir.number,
    );
    if (reason && !heir.invoice.excluded)
      heir.invoice = { ...heir.invoice, excluded: reason.invoice.excluded };
    if (entries.length === 1 && !entries[0].isEnded) complete(heir, entries[0]);
  }
}

/** Fills the blanks of one entry from another. A due date that has been put off since the last round holds. */
function complete(heir: Entry, other: Entry): void {
  const [own, more] = [heir.invoice, other.invoice];
  if (!(more.contract || more.date || more.due || more.vat) || other.role === "settled") return;
  heir.invoice = {
    ...own,
    contract: own.contract || more.contract,
    // A balance that takes the place of a carried invoice is not that invoice.
    date: heir.isBalance && other.isEarlier ? own.date : own.date || more.date,
    due: (heir.isEarlier && more.due > 0 ? more.due : own.due) || more.due,
    vat: own.vat || (other.counted > 0 ? inProportion(more.vat, heir.counted, other.counted) : 0),
  };
  if (other.unclear) heir.unclear = { ...other.unclear, ...heir.unclear };
}
