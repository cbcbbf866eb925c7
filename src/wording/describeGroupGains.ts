import type { i18n } from "i18next";
import type { GroupDebt } from "../analysis/groups/groupDebts";
import { type GroupFigures, type GroupRow, shareCleared } from "../analysis/groups/groupTotals";
import { describeGroupRow } from "./describeGroups";
import type { Format } from "./format";

/** What a plan does for some groups, or for the debts of some to others. */
export interface GroupGains {
  readonly by: string;
  /** Empty where they are many. */
  readonly each: readonly GroupRow[];
  /** Null where only the debts between them are asked about. */
  readonly together: GroupRow | null;
  readonly between: Pick<GroupDebt, "before" | "after"> | null;
  /** Of the whole round. */
  readonly total: GroupFigures;
  readonly hasDebts: boolean;
}

export interface GainInWords {
  /** Whom the text is about. Empty where it sums up. */
  readonly subject: string;
  readonly text: string;
  readonly largest: GroupRow["largest"];
}

export function describeGroupGains(gains: GroupGains, format: Format, translator: i18n): GainInWords[] {
  const t = translator.getFixedT(null, "groups");
  const { by, each, together, between, total, hasDebts } = gains;

  function change(what: "owes" | "owed" | "between" | "pair", before: number, after: number): string {
    const way = before + after === 0 ? "none" : after < before ? "falls" : after > before ? "rises" : "stays";
    return t(`gains.${what}.${way}`, { before: format.compact(before), after: format.compact(after) });
  }

  function tell(row: GroupRow): GainInWords {
    const { owesBefore, owesAfter, owedBefore, owedAfter, borrowed, sold, bought } = row;
    const share =
      owesAfter < owesBefore ? t("gains.share", { share: format.percent(shareCleared(row)) }) : "";
    const owes = [change("owes", owesBefore, owesAfter), share].filter(Boolean).join(" ");
    const goods = { sold: format.compact(sold), bought: format.compact(bought) };
    const sentences = [
      hasDebts && t("gains.both", { owes, owed: change("owed", owedBefore, owedAfter) }),
      borrowed > 0 && t("gains.borrows", { amount: format.compact(borrowed) }),
      (sold + bought > 0 || !hasDebts) && t("gains.barters", goods),
    ];
    const subject = row.name === null ? t("gains.chosen") : describeGroupRow(by, row, translator);
    return { subject, text: sentences.filter(Boolean).join(" "), largest: row.largest };
  }

  const summary = (...sentences: (string | false)[]): GainInWords[] => {
    const text = sentences.filter(Boolean).join(" ");
    return text && hasDebts ? [{ subject: "", text, largest: [] }] : [];
  };
  const { before = 0, after = 0 } = between ?? {};
  if (!together) return summary(change("pair", before, after));
  const [freed, cleared] = [together, total].map(({ owesBefore, owesAfter }) => owesBefore - owesAfter);
  const isSeveral = together.groups.length > 1;
  const part = { amount: format.compact(freed), share: format.percent(freed / (cleared || 1)) };
  return [
    ...(each.length > 0 ? each : [together]).map(tell),
    ...summary(
      freed > 0 && freed <= cleared && t(isSeveral ? "gains.together" : "gains.alone", part),
      isSeveral && change("between", before, after),
    ),
  ];
}
