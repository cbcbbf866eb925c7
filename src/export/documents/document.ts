/*
 * What a document says, apart from how it is drawn. `html/` and `pdf/` both render this, so the two cannot
 * differ in a word or a figure. All its text is plain, and ready to print.
 */
import type { Colour, Drawing } from "../../tables/drawing";
import type { AmountCells, ByRow, Tone } from "../../tables/table";

export interface PaperDocument {
  /** Without an extension. */
  readonly fileName: string;
  /** For the footer and the file's properties. */
  readonly title: string;
  readonly masthead: Masthead;
  readonly sections: readonly Section[];
}

/** Documents that follow one another in one file. They are made as they are read. */
export interface Bundle extends Pick<PaperDocument, "fileName" | "title"> {
  readonly documents: Iterable<PaperDocument>;
}

/** Documents of one kind, with one for each of some enterprises. */
export interface Series {
  readonly name: string;
  /** In input order. */
  readonly parties: Int32Array;
  of(enterprise: number): PaperDocument;
}

/** The top of the first page. */
export interface Masthead {
  /** A small line above the name, such as "Draft". */
  readonly kicker: string;
  readonly name: string;
  readonly lead: string;
  readonly facts: readonly (readonly Fact[])[];
}

/** A blank value leaves a line to write on. `width` is its share of a row, and 1 if not given. */
export type Fact = readonly [label: string, value: string, width?: number];

export interface Section {
  readonly heading?: string;
  readonly blocks: readonly Block[];
  /** It must not be split between pages. */
  readonly whole?: boolean;
}

export type Block = Prose | Clause | AmountInWords | Listing | Balance | Signature | KeyFigures | Chart;

export interface Prose {
  readonly kind: "lead" | "paragraph" | "note";
  readonly text: string;
}

export interface Clause {
  readonly kind: "clause";
  /** Empty when the text carries its own. */
  readonly number: string;
  readonly text: string;
}

export interface AmountInWords {
  readonly kind: "amount";
  readonly label: string;
  readonly figure: string;
  readonly words: string;
}

/** A text with remarks in small type, such as a name with its tax id. */
export interface Annotated {
  readonly text: string;
  readonly remarks: readonly string[];
  readonly isBold?: boolean;
  /** From 0 to 1: how full the bar before the text is. */
  readonly bar?: number;
}

export type Cell = string | Annotated;

export interface PrintedColumn {
  readonly header: string;
  /** Plain text has no kind. An `id` is as narrow as it can be. A `date` and a `figure` never break. */
  readonly kind?: "id" | "date" | "figure";
  readonly cell: ByRow<Cell>;
  /** What the last row adds up. */
  readonly amounts?: AmountCells;
}

/** Neighbouring rows with the same key stand under one title, which spans the table. */
export interface Grouping {
  readonly key: ByRow;
  readonly title: (key: number) => Cell;
}

/** Its cells are read only as they are printed, so a long table is never in memory. */
export interface Listing {
  readonly kind: "listing";
  readonly rows: Int32Array;
  readonly columns: readonly PrintedColumn[];
  readonly grouping?: Grouping;
  /** The last row: a label, then a figure or a blank for each of the last columns. */
  readonly total: { readonly label: string; readonly figures: readonly string[] } | null;
}

export type BalanceEntry = readonly [label: string, figure: string];

/** Two sides with equal totals. */
export interface Balance {
  readonly kind: "balance";
  readonly titles: readonly [string, string];
  readonly rows: readonly (readonly [BalanceEntry, BalanceEntry])[];
  readonly total: BalanceEntry;
}

export interface Signature {
  readonly kind: "signature";
  /** An enterprise or a role. */
  readonly signer: Cell;
  /** What stands under each line to sign on. There are one or two. */
  readonly lines: readonly Annotated[];
}

/** Amounts that stand out, each in a box. */
export interface KeyFigures {
  readonly kind: "figures";
  readonly rows: readonly (readonly KeyFigure[])[];
}

export interface KeyFigure {
  readonly label: string;
  readonly figure: string;
  readonly tone?: Tone;
}

/** It is scaled to the width of the text. */
export interface Chart {
  readonly kind: "chart";
  readonly drawing: Drawing;
}

/** The width of the text, in the pixels of a drawing. */
export const CHART_WIDTH = 660;

export const PAPER_COLOURS: Record<Colour, string> = {
  debt: "#5b667d",
  setoff: "#08775f",
  loan: "#a15a00",
  barter: "#7a3fbf",
  "loan-soft": "#fcf0dc",
  accent: "#1f4fb8",
  text: "#151b2b",
  "text-soft": "#465064",
  line: "#e2e5ec",
  "line-strong": "#b4bbca",
  surface: "#ffffff",
};

export function alone(document: PaperDocument): Bundle {
  return { fileName: document.fileName, title: document.title, documents: [document] };
}

export function annotated(cell: Cell): Annotated {
  return typeof cell === "string" ? { text: cell, remarks: [] } : cell;
}

export function paragraph(text: string): Prose {
  return { kind: "paragraph", text };
}

export function note(text: string): Prose {
  return { kind: "note", text };
}

/** Numbers the sections that have a heading. */
export function numbered(sections: readonly Section[]): Section[] {
  let count = 0;
  return sections.map(({ heading, blocks, whole }) => ({
    heading: heading && `${++count}. ${heading}`,
    blocks,
    whole,
  }));
}

const LONGEST_FOOTER = 90;

/** A title, cut to fit the foot of a page. */
export function footerTitle(title: string): string {
  const letters = title.length > LONGEST_FOOTER ? Array.from(title) : [];
  return letters.length > LONGEST_FOOTER ? `${letters.slice(0, LONGEST_FOOTER).join("")}…` : title;
}
