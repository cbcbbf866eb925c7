import type { i18n } from "i18next";
import { fateOf, ROW_REASONS, ROW_FATES } from "../../import/rowNotes";
import { parseUnits } from "../../ledger/money";
import type { Column, Table } from "../../tables/table";
import { foldNotices } from "../../wording/foldNotices";
import type { review } from "../../wording/en/review";
import { translatorFor, type Session } from "../session";
import type { ScreenTable } from "../table/page";

type ColumnId = keyof typeof review.column;

interface ReviewContext {
  readonly session: Session;
  readonly translator: i18n;
}

function reviewTable(make: (context: ReviewContext) => Table): ScreenTable {
  return (session, language) => make({ session, translator: translatorFor(language) });
}

/** Makes the columns of a table whose rows are objects. */
class ListColumns<Item> {
  constructor(
    private readonly context: ReviewContext,
    private readonly items: readonly Item[],
  ) {}

  text(id: ColumnId, of: (item: Item) => string): Column {
    return { ...head(this.context, id), type: "text", values: { at: (row) => of(this.items[row]) } };
  }

  count(id: ColumnId, of: (item: Item) => number): Column {
    return { ...head(this.context, id), type: "amount", decimals: 0, at: (row) => of(this.items[row]) };
  }

  /** `of` gives decimal text, or null for a blank. */
  money(id: ColumnId, of: (item: Item) => string | null, summed = true): Column {
    const { input } = this.context.session.loaded;
    const decimals = input.kind === "ledger" ? input.ledger.decimals : 0;
    const at = (row: number): number => Number(parseUnits(of(this.items[row]) ?? "", decimals)?.units ?? NaN);
    return { ...head(this.context, id), type: "amount", decimals, at, summed };
  }
}

function head({ translator }: ReviewContext, id: ColumnId): { id: string; header: string } {
  return { id, header: translator.t(`column.${id}`, { ns: "review" }) };
}

const files = reviewTable((context) => {
  const { tables } = context.session.loaded.report;
  const { t } = context.translator;
  const make = new ListColumns(context, tables);
  return {
    rowCount: tables.length,
    columns: [
      make.text("file", ({ name }) => name),
      make.text("kind", ({ kind, used }) =>
        used ? t(`kind.${kind}`, { ns: "reading" }) : t("data.unused", { ns: "review" }),
      ),
      make.count("accepted", ({ accepted }) => accepted),
      make.count("setAside", ({ setAside }) => setAside),
      make.count("rejected", ({ rejected }) => rejected),
      make.money("total", ({ total }) => total, false),
    ],
  };
});

const notices = reviewTable((context) => {
  const t = context.translator.getFixedT(null, "review");
  const all = foldNotices(context.session.loaded.report.notices, context.translator);
  const labels = all.map(({ text }) => text);
  return {
    rowCount: all.length,
    columns: [
      { ...head(context, "notice"), type: "label", labels, at: (row) => row },
      {
        ...head(context, "attention"),
        type: "badge",
        labels: [t("data.check")],
        at: (row) => (all[row].needsAttention ? 0 : -1),
      },
    ],
  };
});

/** The notes of all tables, one after another. */
const rowNotes = reviewTable((context) => {
  const { tables } = context.session.loaded.report;
  const { t } = context.translator;
  const starts = [0];
  for (const { notes } of tables) starts.push(starts[starts.length - 1] + notes.line.length);
  const tableOf = (row: number): number => starts.findLastIndex((start) => start <= row);
  const cell = <Key extends "line" | "reason" | "column" | "value">(
    key: Key,
    row: number,
  ): (typeof tables)[0]["notes"][Key][number] => {
    const table = tableOf(row);
    return tables[table].notes[key][row - starts[table]];
  };
  const fates = ROW_REASONS.map((reason) => ROW_FATES.indexOf(fateOf(reason)));
  const fateNames = ROW_FATES.map((fate) => t(`fate.${fate}`, { ns: "review" }));
  const reasons = ROW_REASONS.map((reason) => t(`reason.${reason}`, { ns: "reading" }));
  return {
    rowCount: starts[tables.length],
    columns: [
      { ...head(context, "file"), type: "label", labels: tables.map(({ name }) => name), at: tableOf },
      { ...head(context, "line"), type: "number", at: (row) => cell("line", row) },
      { ...head(context, "fate"), type: "label", labels: fateNames, at: (row) => fates[cell("reason", row)] },
      { ...head(context, "reason"), type: "label", labels: reasons, at: (row) => cell("reason", row) },
      { ...head(context, "column"), type: "text", values: { at: (row) => cell("column", row) } },
      { ...head(context, "value"), type: "text", values: { at: (row) => cell("value", row) } },
    ],
    filters: ROW_FATES.map((id, fate) => ({
      id,
      label: fateNames[fate],
      keeps: (row) => fates[cell("reason", row)] === fate,
    })),
  };
});

const possibleDuplicates = reviewTable((context) => {
  const pairs = context.session.loaded.report.possibleDuplicates;
  const make = new ListColumns(context, pairs);
  const hasIds = pairs.some(([first]) => first.taxId);
  return {
    rowCount: pairs.length,
    columns: [
      make.text("enterprise", ([first]) => first.name),
      ...(hasIds ? [make.text("taxId", ([first]) => first.taxId)] : []),
      make.text("lookalike", ([, second]) => second.name),
      ...(hasIds ? [make.text("otherTaxId", ([, second]) => second.taxId)] : []),
    ],
  };
});

const spellings = reviewTable((context) => {
  const all = context.session.loaded.report.spellings;
  const make = new ListColumns(context, all);
  return {
    rowCount: all.length,
    columns: [make.text("enterprise", ({ name }) => name), make.text("spelling", ({ spelling }) => spelling)],
  };
});

const differences = reviewTable((context) => {
  const { differences: all, unit } = context.session.loaded.report;
  const isMixed = all.some(({ currency }) => currency);
  const t = context.translator.getFixedT(null, "review");
  const make = new ListColumns(context, all);
  const isOneSided = (row: number): boolean => all[row].byDebtor === null || all[row].byCreditor === null;
  return {
    rowCount: all.length,
    columns: [
      make.text("debtor", ({ debtor }) => debtor),
      make.text("creditor", ({ creditor }) => creditor),
      ...(isMixed ? [make.text("currency", ({ currency }) => currency ?? unit.currency ?? "")] : []),
      ...(["byDebtor", "byCreditor", "gap", "counted"] as const).map((id) => ({
        ...make.money(id, (difference) => difference[id]),
        ...(isMixed && { summed: false }),
      })),
      {
        ...head(context, "fate"),
        type: "badge",
        labels: [t("data.differ"), t("data.unconfirmed")],
        at: (row) => Number(isOneSided(row)),
      },
    ],
    filters: [
      { id: "differ", label: t("data.differ"), keeps: (row) => !isOneSided(row) },
      { id: "unconfirmed", label: t("data.unconfirmed"), keeps: isOneSided },
    ],
  };
});

export const REVIEW_TABLES = { files, notices, rowNotes, possibleDuplicates, spellings, differences };
