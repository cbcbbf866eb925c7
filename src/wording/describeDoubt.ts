import type { i18n } from "i18next";
import type { Doubt } from "../import/doubts";
import { localDate } from "./dates";
import { describeNotice, listNames } from "./describeReading";
import { describeUnit } from "./describeSolving";
import { localDecimal } from "./numbers";

/** What was seen, and what is at stake. `roundUnit` is as `describeUnit` gives it. */
export function describeDoubt(doubt: Doubt, roundUnit: string, translator: i18n): string {
  const money = (decimal: string, unit = unitAtStake(doubt, roundUnit, translator)): string =>
    translator.t("solving:inUnit", { figure: localDecimal(decimal, translator.language), unit }).trim();
  const values = {
    ...doubt,
    amount: money(doubt.amount),
    ...(doubt.code === "totals" && { stated: money(doubt.stated), summed: money(doubt.summed) }),
    ...(doubt.code === "guess" && { notice: describeNotice({ ...doubt, code: doubt.notice }, translator) }),
    ...(doubt.code === "oddRates" && { rate: localDecimal(doubt.rate, translator.language) }),
    ...(doubt.code === "missingRates" && {
      totals: doubt.totals
        .map((total) => money(total.amount, describeUnit(total.unit, translator)))
        .join("; "),
    }),
    ...(doubt.code === "bookDates" && {
      date: localDate(doubt.date, translator.language),
      usualDate: localDate(doubt.usualDate, translator.language),
    }),
    ...("pairs" in doubt && {
      ...doubt.pairs[0][0],
      otherName: doubt.pairs[0][1].name,
      otherTaxId: doubt.pairs[0][1].taxId,
    }),
    ...("others" in doubt && { others: listNames(doubt.others, translator) }),
    ...("kept" in doubt && {
      kept: listNames(doubt.kept, translator),
      dropped: listNames(doubt.dropped, translator),
    }),
  };
  const count = "count" in doubt ? doubt.count : undefined;
  // The types cannot tie each code to its own values; a test words every doubt.
  return translator.t(
    doubt.code === "totals" && doubt.isSuspected
      ? "totals.suspected"
      : doubt.code === "oddRates" && doubt.isUnclear
        ? "oddRates.unclear"
        : `${doubt.code}.text`,
    {
      ns: "doubts",
      defaultValue: doubt.code,
      count,
      replace: values,
    },
  );
}

const NOTICES_OF_REPEATS: Partial<Record<Doubt["code"], "repeatsSkipped" | "carriedEnded" | "countedOnce">> =
  {
    earlierInvoices: "repeatsSkipped",
    endedInvoices: "carriedEnded",
    overlap: "countedOnce",
  };

/** What the safe answer to a doubt has done, in the words of its notice. */
export function describeSafeAnswer(doubt: Doubt, translator: i18n): string {
  const code = NOTICES_OF_REPEATS[doubt.code];
  if (code && "kept" in doubt) return describeNotice({ ...doubt, code }, translator);
  if (doubt.code === "status") return describeNotice({ ...doubt, code: "paidLeftOut" }, translator);
  return describeDoubt(doubt, "", translator);
}

export function unitAtStake({ unit }: Doubt, roundUnit: string, translator: i18n): string {
  return unit ? describeUnit(unit, translator) : roundUnit;
}

export function describeDoubtChoice(code: Doubt["code"], choice: string, translator: i18n): string {
  return translator.t(`doubts:${code}.${choice}` as "doubts:totals.ignore");
}
