import type { i18n } from "i18next";
import { needsAttention, type Notice } from "../import/messages";
import { fateOf, type RowReason } from "../import/rowNotes";
import { describeNotice } from "./describeReading";

export interface NoticeLine {
  readonly text: string;
  readonly needsAttention: boolean;
}

/** Notices of money that is left out or changed. */
const ABOUT_MONEY: readonly Notice["code"][] = [
  "totalsDiffer",
  "countedOnce",
  "repeatsSkipped",
  "carriedReplaced",
  "carriedEnded",
  "omittedLeftOut",
  "missingLeftOut",
  "inOneCurrency",
  "superseded",
  "netted",
  "corrected",
  "correctionsUnused",
  "paidLeftOut",
  "paidDeducted",
  "overpaid",
  "postingsNetted",
  "revisedLeftOut",
  "vatOnAdvances",
  "homeCurrencyAssumed",
  "quotedInAssumed",
  "homeCurrencyUnnamed",
  "booksDiffer",
  "sourcesDiffer",
  "sameFile",
  "leftOut",
  "hiddenSheet",
  "badFileSkipped",
  "fewerDecimals",
];
/** Rows that hold no debt. */
const NO_MONEY: readonly RowReason[] = [
  "blank",
  "title",
  "header",
  "totals",
  "heading",
  "subtotal",
  "partOfRow",
  "remark",
  "zero",
  "totalsLookalike",
  "unclearDate",
];
const TABLES_NAMED = 12;

/** The notices as lines to read: the most important first, and one line for a notice that several tables share. */
export function foldNotices(notices: readonly Notice[], translator: i18n): NoticeLine[] {
  const groups = new Map<string, Notice[]>();
  for (const notice of [...notices].sort((one, other) => rankOf(one) - rankOf(other))) {
    const key = JSON.stringify(sharedPart(notice));
    if (!groups.get(key)?.push(notice)) groups.set(key, [notice]);
  }
  return [...groups.values()].map((group) => ({
    text: describeGroup(group, translator),
    needsAttention: needsAttention(group[0]),
  }));
}

function rankOf(notice: Notice): number {
  const isAboutMoney =
    notice.code === "rows" ? !NO_MONEY.includes(notice.reason) : ABOUT_MONEY.includes(notice.code);
  return (isAboutMoney ? 0 : 2) + (needsAttention(notice) ? 0 : 1);
}

/** What notices must have in common to stand in one line. */
function sharedPart(notice: Notice): unknown {
  switch (notice.code) {
    case "rows":
      return [notice.code, notice.reason];
    case "structure":
      return [notice.code, notice.proved];
    case "ownerFromTitle":
      return notice.code;
    // Each of these is a fault of its own.
    case "totalsDiffer":
    case "paidLeftOut":
    case "paidDeducted":
    case "overpaid":
    case "postingsNetted":
    case "revisedLeftOut":
    case "vatOnAdvances":
    case "badFileSkipped":
    case "sameFile":
      return notice;
    default:
      return { ...notice, table: "" };
  }
}

function describeGroup(group: readonly Notice[], translator: i18n): string {
  const [first] = group;
  if (group.length === 1 || !("table" in first)) return describeNotice(first, translator);
  const t = translator.getFixedT(null, "review");
  const names = group.map((notice) => nameOf(notice, translator));
  const more = names.length - TABLES_NAMED;
  const tables = (
    more > 1 ? [...names.slice(0, TABLES_NAMED), t("folded.more", { number: more })] : names
  ).join(", ");
  switch (first.code) {
    case "rows":
      return t(`folded.${fateOf(first.reason)}`, {
        tables,
        reason: translator.t(`reason.${first.reason}`, { ns: "reading" }),
        number: group.reduce((sum, notice) => sum + ("count" in notice ? notice.count : 0), 0),
      });
    case "structure":
      return t(first.proved ? "folded.structureProved" : "folded.structure", { tables });
    case "ownerFromTitle":
    case "leftOut":
    case "hiddenSheet":
    case "noTable":
      return t(`folded.${first.code}`, { tables });
    default:
      return describeNotice({ ...first, table: tables }, translator);
  }
}

/** A table's name, with what sets its notice apart from the others. */
function nameOf(notice: Notice, translator: i18n): string {
  if (notice.code === "ownerFromTitle") return `${notice.table} (${notice.owner})`;
  if (notice.code === "rows")
    return translator.t(notice.count === 1 ? "folded.atLine" : "folded.fromLine", {
      ns: "review",
      table: notice.table,
      line: notice.line,
    });
  return "table" in notice ? notice.table : "";
}
