import { formatUnits } from "../../ledger/money";
import { rawText } from "../grid";
import { noticeWrongTotal } from "../rows/wrongTotal";
import { NOT_NESTED, type Row, type WhyNotTaken } from "../rows/row";
import type { Tree } from "./findTree";
import type { Label } from "../values/labels";
import { holdsVatOnAdvances } from "../values/accounts";
import { rowOfLevel } from "./namedLevels";
import { sizeOf } from "./sums";
import { answerAt, captionAt, partyColumns } from "./survey";

/** What 1C prints where a counterparty was never filled in. */
const NOBODY = /^<.*>$/;

/** Reads a table by its tree: sets aside all but the leaves, and gives each leaf its parties. */
export class TreeClassifier {
  private readonly parties;
  /** Whether "Total X" is how this report names its subtotals, and so not a firm's name. */
  private readonly marksSubtotals: boolean;
  private readonly listsVat: boolean;
  private place = -1;

  constructor(
    private readonly row: Row,

    private readonly tree: Tree,
  ) {
    const { survey, mismatches, suspects, isProved } = tree;
    const { tally, table, settings } = row;
    this.parties = partyColumns(table);
    this.listsVat = survey.labels.some(({ text }) => holdsVatOnAdvances(text));
    const markers = [...tree.roles].flatMap(([at, role]) =>
      role === "subtotal" ? [captionAt(survey, at).marker] : [],
    );
    const countOf = (marker: Label["marker"]): number => markers.filter((each) => each === marker).length;
    this.marksSubtotals = countOf("loose") > countOf(null);
    tally.isProved =
      isProved &&
      suspects.length === 0 &&
      [...tree.roles.values()].some((role) => role === "totals" || role === "subtotal");
    const widestFirst = mismatches
      .slice()
      .sort((a, b) => Math.abs(b.stated - b.summed) - Math.abs(a.stated - a.summed));
    for (const { row: at, stated, summed } of widestFirst)
      noticeWrongTotal(row, survey.line[at], stated, summed);
    if (suspects.length === 0) return;
    const first = suspects.reduce((one, other) => Math.min(one, other));
    const atStake = [...new Set(suspects)].reduce((sum, at) => sum + sizeOf(survey, at), 0);
    const [stated, summed] = [sizeOf(survey, first), sizeOf(survey, first) + atStake].map((units) =>
      formatUnits(BigInt(Number.isFinite(units) ? units : 0), settings.decimals.money),
    );
    tally.notices.push({
      code: "totalsDiffer",
      table: table.source.name,
      line: survey.line[first],
      stated,
      summed,
      isSuspected: true,
    });
  }

  /** Why the current row is no data, if it is none. */
  classify(): WhyNotTaken {
    const { row, tree } = this;
    const { survey } = tree;
    // The survey saw the same rows, in the same order.
    const at = ++this.place;
    row.nesting = { ...NOT_NESTED, level: tree.levelOf(at) };
    row.tally.levels = Math.max(row.tally.levels, row.nesting.level + 1);
    const role = tree.roles.get(at) ?? (answerAt(survey, at) === "total" ? "subtotal" : null);
    if (role) {
      // A total's figures, too, tell the decimal mark.
      for (const column of this.row.table.amounts) row.figures.peek(column);
      return role;
    }
    if (captionAt(survey, at).marker === "bare" && !answerAt(survey, at) && survey.names.length === 1)
      row.change("totalsLookalike");
    this.parties.forEach((columns, party) => this.giveParty(at, party, columns));
    this.giveLevels(at);
    return null;
  }

  /** Takes from the rows above a leaf what they say besides its party: its account, tax id and firm. */
  private giveLevels(leaf: number): void {
    const { row, tree } = this;
    const { survey } = tree;
    const { columns, headers, title } = row.table.layout;
    const isVat = (at: number): boolean => holdsVatOnAdvances(captionAt(survey, at).text);
    if (this.listsVat && [...tree.ancestorsOf(leaf), leaf].some(isVat))
      row.nesting = { ...row.nesting, isVatOnAdvances: true };
    for (const [level, column] of [
      ["enterprise", columns.enterprise],
      ["taxId", columns.counterparty_id],
    ] as const) {
      if (column === undefined || column < headers.length) continue;
      const at = rowOfLevel(tree, leaf, level);
      const text = at === undefined ? "" : survey.labels[survey.names[0][at]].text.replace(NOBODY, "");
      const cells = [...row.cells];
      cells[column] =
        level === "taxId"
          ? text.replace(/^ИНН:? ?/, "")
          : text || (row.table.answers.owner ?? title.owner?.name ?? "");
      row.cells = cells;
      row.nesting = { ...row.nesting, captions: row.nesting.captions.filter((caption) => caption !== text) };
    }
  }

  /** What stands in a party's column below the row that names it, down to a leaf. */
  private captionsBelow(holder: number, leaf: number, party: number): string[] {
    const { labels, names } = this.tree.survey;
    const path = [...this.tree.ancestorsOf(leaf), leaf];
    const { key, subjectKey } = labels[names[party][holder]];
    return path
      .slice(path.includes(holder) ? path.indexOf(holder) + 1 : -1)
      .map((row) => labels[names[party][row]])
      .filter(
        (label) =>
          label.text !== "" &&
          label.names !== "category" &&
          !NOBODY.test(label.text) &&
          ![key, subjectKey].includes(label.key),
      )
      .map(({ text, subject, marker }) => (marker === "part" ? subject : text));
  }

  private giveParty(
    at: number,
    party: number,
    { name, taxId }: ReturnType<typeof partyColumns>[number],
  ): void {
    const { row, tree } = this;
    const { labels, names, taxIds, caption } = tree.survey;
    const holder = tree.partyOf(at, party);
    const label = labels[names[party][holder] || (holder === at ? 0 : caption[holder])];
    const text =
      holder !== at &&
      label.subject &&
      (label.marker !== "loose" || (this.marksSubtotals && tree.roles.get(holder) === "subtotal"))
        ? label.subject
        : label.text;
    const given = row.table.layout.title.isTurnoverSheet && NOBODY.test(text) ? "" : text;
    if (holder === at && given === row.text(name)) return;
    if (holder !== at) {
      const { level, captions } = row.nesting;
      row.nesting = {
        level,
        party: given,
        captions: captions.length > 0 ? captions : this.captionsBelow(holder, at, party),
      };
    }
    const cells = [...row.cells];
    cells[name] = given;
    if (taxId !== undefined && taxId !== name)
      cells[taxId] = labels[taxIds[party][holder]].text || rawText(cells[taxId]);
    row.cells = cells;
  }
}
