// What may be claimed for a plan. Everything that says so takes its words from here.
import type { i18n } from "i18next";
import type { TieRule } from "../models/amendment";
import { provedShare, type Totals } from "../models/outcome";

export interface Proved {
  readonly title: string;
  readonly text: string;
}

/** A plan that issued amounts hold back is the best only within them. */
export function describeProved(totals: Totals, tieRule: TieRule | null, translator: i18n): Proved {
  if (totals.lots) return describeProvedShare(provedShare(totals), tieRule === "reduce", translator);
  const key = tieRule === "reduce" ? "bestWithin" : "verified";
  return { title: translator.t(`page:headline.${key}`), text: translator.t(`page:headline.${key}Text`) };
}

/** For a plan in lots, given its `provedShare`. */
export function describeProvedShare(share: number | null, isHeldBack: boolean, translator: i18n): Proved {
  const t = translator.getFixedT(null, "lots");
  if (share === null)
    return {
      title: translator.t("page:headline.verified"),
      text: `${t("proved.audited")} ${t("proved.reached")}`,
    };
  // A double cannot tell a very large objective from a bound just above it.
  const percent = Math.min(Math.floor(100 * share), 99);
  const bound = [t("proved.bound", { percent }), ...(isHeldBack ? [t("proved.unlimited")] : [])];
  return {
    title: percent > 0 ? t("proved.share", { percent }) : t("proved.noShare"),
    text: [t("proved.audited"), t("proved.searched"), ...(percent > 0 ? bound : [])].join(" "),
  };
}
