// How a plan differs from an earlier one: by enterprise, and line by line.
import { CHANGES, LINE_KINDS, type Lines } from "../analysis/amending/lines";
import type { EnterpriseFigure } from "../analysis/enterpriseFigures";
import { debtName } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { MODELS } from "../models/model";
import type { ResultTable, TableDeclaration } from "./declaration";
import { amendedBy, compare } from "./editions";
import { type SolvedRun, wholeFiguresOf } from "./run";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";
import type { AmountCells, ByRow, Tone } from "./table";

const EFFECT_TONES = {
  clearsMore: "setoff",
  clearsLess: "warning",
  sameTotal: "info",
  signsAgain: "warning",
  getsNotice: "info",
  leftOut: "debt",
} as const;
const EFFECTS = Object.keys(EFFECT_TONES) as (keyof typeof EFFECT_TONES)[];

/** The enterprises that have a changed line. A file lists only those that stay in the round. */
export function changesSince(previous: SolvedRun): TableDeclaration {
  return {
    contents({ run, medium, words }) {
      const { ledger } = run;
      const [then, now] = [wholeFiguresOf(previous), wholeFiguresOf(run)];
      const { change: changeOf, changed } = compare(previous, run);
      const rows =
        medium === "file" ? changed : rowsWhere(changeOf.length, (enterprise) => changeOf[enterprise] > 0);
      const parties = { enterprise: (row: number) => rows[row] };
      const leftOut = new Set(run.effects.enterprisesLeftOut);
      const kind: ByRow = (row) => (leftOut.has(rows[row]) ? CHANGES.length : changeOf[rows[row]]);
      const change = (figure: EnterpriseFigure, tone?: Tone): AmountCells => ({
        ...money(ledger, (row) => now[figure][rows[row]] - then[figure][rows[row]], tone),
        signed: true,
      });
      const either = (part: "loans" | "barter"): boolean =>
        [previous, run].some(({ outcome }) => MODELS[outcome.model][part]);
      const paid = change("paid", "setoff");
      // One line may rise while the enterprise loses in all, so the screen never calls that a rise.
      const effect: ByRow = (row) => {
        if (leftOut.has(rows[row])) return EFFECTS.indexOf("leftOut");
        if (run.standing)
          return EFFECTS.indexOf(CHANGES[kind(row)] === "raised" ? "signsAgain" : "getsNotice");
        const gain = Number(paid.at(row));
        return EFFECTS.indexOf(gain > 0 ? "clearsMore" : gain < 0 ? "clearsLess" : "sameTotal");
      };
      const labels = EFFECTS.map((name) => words.rounds.changes[name]);
      const { columns } = words.page;
      const paidThen = run.standing
        ? `${columns.paidInEdition} ${run.standing.earlier.length}`
        : columns.paidWithout;
      return {
        rowCount: rows.length,
        columns: [
          ...partyColumns(ledger, parties),
          { type: "term", labels: CHANGES, at: kind, file: "change" },
          { type: "badge", labels, tones: Object.values(EFFECT_TONES), at: effect, screen: "itsLines" },
          { ...money(ledger, (row) => then.paid[rows[row]]), screen: { id: "paidThen", header: paidThen } },
          { ...money(ledger, (row) => now.paid[rows[row]]), screen: "paidNow" },
          { ...paid, screen: "change" },
          { ...change("collected"), screen: "collectedChange" },
          { ...change("borrowed", "loan"), screen: either("loans") && "borrowedChange" },
          { ...change("sold", "barter"), screen: either("barter") && "soldChange" },
          ...taxIdColumns(ledger, parties),
        ],
        filters: {
          raised: !!run.standing && ((row) => CHANGES[kind(row)] === "raised"),
          reduced: !!run.standing && ((row) => CHANGES[kind(row)] === "reduced"),
          clearMore: (row) => paid.at(row) > 0,
          clearLess: (row) => paid.at(row) < 0,
        },
      };
    },
  };
}

/** Whom an amendment has raised or reduced. */
export const changes: ResultTable<"changes"> = {
  name: "changes",
  hasRows: (run) => amendedBy(run) !== null,
  contents: (context) => changesSince(amendedBy(context.run) ?? context.run).contents(context),
};

export function changedLinesSince(previous: SolvedRun): TableDeclaration {
  return {
    contents({ run, words }) {
      const { ledger } = run.loaded;
      const { lines } = compare(previous, run);
      const { count, kind, payer, payee, before, after } = lines;
      const { name: labels } = ledger.enterprises;
      const figure = (at: ByRow): AmountCells => ({ ...money(ledger, at), summed: false });
      return {
        rowCount: count,
        columns: [
          {
            type: "label",
            labels: LINE_KINDS.map((name) => words.rounds.lines[name]),
            at: (row) => kind[row],
            screen: "line",
          },
          { type: "enterprise", labels, at: (row) => payer[row], screen: "payer" },
          { type: "enterprise", labels, at: (row) => payee[row], screen: "payee" },
          { type: "text", values: { at: (row) => subjectOf(ledger, lines, row) }, screen: "subject" },
          { ...figure((row) => before[row]), screen: "before" },
          { ...figure((row) => after[row]), screen: "after" },
          { ...figure((row) => after[row] - before[row]), signed: true, screen: "change" },
        ],
        filters: { rose: (row) => after[row] > before[row], fell: (row) => after[row] < before[row] },
      };
    },
  };
}

/** A debt's document or else its number, or a good. */
export function subjectOf({ debts, goods }: Ledger, { kind, subject }: Lines, line: number): string {
  if (LINE_KINDS[kind[line]] === "delivery") return goods[subject[line]];
  return LINE_KINDS[kind[line]] === "debt" ? debtName(debts, subject[line]) : "";
}
