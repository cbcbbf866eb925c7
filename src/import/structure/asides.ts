import type { SetAsideReason } from "../rowNotes";
import { isWholeDebt } from "./levels";
import { NO_TOTAL, SURE_TOTAL } from "./statedTotals";
import { Sums } from "./sums";
import {
  answerAt,
  captionAt,
  HAS_DIGITS,
  HAS_FIGURES,
  HAS_PERCENT,
  hasFlag,
  OTHER_MEASURE,
  type Survey,
} from "./survey";

/** The rows that are in no sum under any candidate: «в том числе», a row of percentages, and signatures. */
export function findAsides(survey: Survey, claims: Uint8Array): Map<number, SetAsideReason> {
  const asides = new Map<number, SetAsideReason>();
  const lastFigures = survey.flags.findLastIndex((flags) => flags & HAS_FIGURES);
  const isGrouped = survey.table.answers.structure !== "flat";
  /** The latest row that is not set aside. */
  let above = -1;

  function reasonOf(row: number): SetAsideReason | null {
    const { marker, subject } = captionAt(survey, row);
    if (above < 0 || answerAt(survey, row) === "debt") return null;
    if (claims[above] !== NO_TOTAL && !isWholeDebt(survey, row)) {
      if (marker === "percentage" || hasFlag(survey, row, HAS_PERCENT)) return "totals";
      const isBelowTable =
        claims[above] === SURE_TOTAL && row > lastFigures && survey.table.layout.kind === "ledger";
      if (isBelowTable && claims[row] === NO_TOTAL && !hasFlag(survey, row, HAS_DIGITS)) return "remark";
    }
    if (!isGrouped) return null;
    if (hasFlag(survey, row, OTHER_MEASURE)) return "partOfRow";
    if (marker === "part" && (!isWholeDebt(survey, row) || subject === "" || /^\p{Ll}/u.test(subject)))
      return "partOfRow";
    const followsPart = asides.get(row - 1) === "partOfRow" && !hasFlag(survey, row - 1, OTHER_MEASURE);
    return followsPart && claims[row] !== SURE_TOTAL && continuesParts(survey, above, row)
      ? "partOfRow"
      : null;
  }

  for (let row = 0; row < survey.count; row++) {
    const reason = reasonOf(row);
    if (reason) asides.set(row, reason);
    // Under a bare «в том числе:», rows that add up to the whole are its group, and a candidate will find them.
    const isOpening = reason === "partOfRow" && !hasFlag(survey, row, HAS_FIGURES);
    if (!reason) above = row;
    else if (isOpening && claims[above] === NO_TOTAL && isBrokenDown(survey, above, row + 1)) above = -1;
  }
  return asides;
}

function continuesParts(survey: Survey, whole: number, row: number): boolean {
  const { indent, outline } = survey;
  const isLowerCase = (each: number): boolean => /^[-– ]*\p{Ll}/u.test(captionAt(survey, each).text);
  const isDocument = (each: number): boolean => captionAt(survey, each).names === "document";
  if (isWholeDebt(survey, row)) return false;
  if (indent[row] > indent[whole] || outline[row] > outline[whole]) return true;
  return [isLowerCase, isDocument].some((test) => test(row) && !test(whole));
}

const LONGEST_BREAKDOWN = 500;

function isBrokenDown(survey: Survey, whole: number, first: number): boolean {
  const sums = new Sums(survey);
  for (let row = first; row < Math.min(survey.count, first + LONGEST_BREAKDOWN); row++) {
    sums.add(row);
    if (sums.agreesWith(whole, "equal")) return sums.rows > 1 && !continuesParts(survey, whole, row);
  }
  return false;
}
