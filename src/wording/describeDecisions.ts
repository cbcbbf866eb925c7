// The answers of the studies as sentences, the same on the page, on the slides, in the report and on the terminal.
import type { i18n } from "i18next";
import type { Invitation } from "../analysis/studies/invitations/list";
import { type Critical, isPlain, type Refusal } from "../analysis/studies/refusals/critical";
import type { Range } from "../analysis/studies/refusals/range";
import { type Edit, editKey } from "../analysis/whatIf/edit";
import { type Model, MODELS } from "../models/model";
import type { Totals } from "../models/outcome";
import { OBJECTIVE_DECIMALS } from "../models/proof";
import { type Setting, SETTING_NAMES, SETTINGS, type Settings } from "../models/settings";
import { describeSetting, describeWhatIf } from "./describeSolving";
import type { Format } from "./format";

/** A line to quote, and what stands behind it. */
export interface Finding {
  readonly sentence: string;
  readonly detail: string;
}

export function describeInvitation(
  { curve: { most }, list }: Invitation,
  format: Format,
  translator: i18n,
): Finding {
  const {
    cleared,
    members: { length: size },
  } = list;
  const t = translator.getFixedT(null, "decisions");
  if (cleared === null) return { sentence: t("invite.noPlan"), detail: "" };
  if (most === 0 && cleared === 0) return { sentence: t("nothingCleared"), detail: "" };
  const [amount, all] = [cleared, most].map(format.amount);
  if (cleared === 0) return { sentence: t("invite.tooFew"), detail: t("invite.all", { all }) };
  const sentence =
    cleared >= most
      ? t("invite.enoughForAll", { count: size })
      : t("invite.enough", { count: size, share: format.percent(cleared / most) });
  return { sentence, detail: `${t("invite.among", { amount })} ${t("invite.all", { all })}` };
}

export function describeRange(
  { percent, most, low, median, high, withoutPlan, hasReplies, isEstimate }: Range,
  format: Format,
  translator: i18n,
): Finding {
  const t = translator.getFixedT(null, "decisions");
  if (most === 0 && high === 0) return { sentence: t("nothingCleared"), detail: "" };
  const figures = {
    chance: t("percent", { value: format.decimal(percent) }),
    low: format.compact(low),
    high: format.compact(high),
  };
  const share = (units: number): string => format.percent(units / (most || high));
  const detail = [
    t("refusals.detail", {
      low: share(low),
      high: share(high),
      most: format.amount(most),
      median: format.amount(median),
    }),
    hasReplies && t("refusals.certain"),
    isEstimate && t("inLots"),
    withoutPlan > 0 && t("refusals.withoutPlan", { total: withoutPlan }),
  ];
  return {
    sentence: t(
      `refusals.${hasReplies ? "issued" : "open"}.${figures.low === figures.high ? "about" : "between"}`,
      figures,
    ),
    detail: detail.filter(Boolean).join(" "),
  };
}

/** A refusal's line in a list. The figure is money. The order and the bars follow the objective, which a note gives where it differs. */
export function describeLosses(
  { refusals, isComplete, isEstimate }: Critical,
  format: Format,
  translator: i18n,
): { header: string; method: string; lines: { figure: string; note: string | undefined; size: number }[] } {
  const t = translator.getFixedT(null, "decisions");
  const perUnit = 10n ** BigInt(OBJECTIVE_DECIMALS);
  const isWeighted = !isPlain(refusals);
  const noteOn = ({ loss, leavesPlan }: Refusal): string | undefined =>
    leavesPlan
      ? !isWeighted
        ? undefined
        : t("critical.weighted", {
            loss: format.money(Number(loss / perUnit)),
          })
      : t("critical.noPlan");
  return {
    header: t("critical.lessCleared"),
    method: [
      t(isEstimate ? "inLots" : isComplete ? "critical.method" : "critical.incomplete"),
      ...(isWeighted ? [t("critical.objective")] : []),
    ].join(" "),
    lines: refusals.map((refusal) => ({
      figure: format.money(refusal.uncleared),
      note: noteOn(refusal),
      size: Number(refusal.loss / perUnit),
    })),
  };
}

export function describeDearest(
  name: string,
  { uncleared, leavesPlan }: Refusal,
  cleared: number,
  format: Format,
  translator: i18n,
): string {
  const t = translator.getFixedT(null, "decisions");
  if (!leavesPlan) return t("critical.essential", { name });
  if (uncleared <= 0) return t("critical.dearest", { name });
  return t("critical.sentence", {
    name,
    amount: format.compact(uncleared),
    share: format.percent(uncleared / cleared),
  });
}

/** Of the scenario that clears most, against the base. */
export function describeBestScenario(
  scenarios: readonly {
    readonly name: string;
    readonly isLikeBase: boolean;
    readonly totals?: Totals | null;
  }[],
  base: number,
  format: Format,
  translator: i18n,
): string {
  const t = translator.getFixedT(null, "decisions");
  const planned = scenarios.flatMap(({ totals, ...rest }, place) =>
    totals ? { ...rest, place, ...totals } : [],
  );
  const own = planned.find(({ place }) => place === base);
  const best = planned
    .filter((each) => each !== own)
    .sort((a, b) => b.cleared - a.cleared || a.borrowed - b.borrowed)
    .at(0);
  const lone = own && best ? null : (own ?? best);
  if (lone)
    return t("scenarios.clears", {
      name: lone.name,
      amount: format.compact(lone.cleared),
      share: format.percent(lone.cleared / (lone.total || 1)),
    });
  if (!own || !best) return t("scenarios.noneHasPlan");
  const [gain, credit] = [best.cleared - own.cleared, best.borrowed - own.borrowed];
  const values = { name: best.name, base: own.name, amount: format.compact(Math.abs(gain)) };
  // With other what-ifs too, the gain is not that of the credit.
  if (gain > 0 && credit > 0 && best.isLikeBase)
    return t("scenarios.moreForCredit", { ...values, credit: format.compact(credit) });
  return t(`scenarios.${gain > 0 ? "more" : gain < 0 ? "less" : "same"}`, values);
}

const MOST_NAMED = 3;

interface Described {
  readonly model: Model;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
}

/** A scenario's model, and those of its settings and edits that not `all` of the scenarios share. */
export function describeDifferences(
  own: Described,
  all: readonly Described[],
  format: Format,
  translator: i18n,
): string[] {
  const t = translator.getFixedT(null, "page");
  const applies = (name: Setting, { model }: Described): boolean => SETTINGS[name].appliesTo(MODELS[model]);
  const valueIn = (name: Setting, each: Described): string =>
    applies(name, each) ? each.settings[name] : SETTINGS[name].default;
  const settings = SETTING_NAMES.filter(
    (name) => applies(name, own) && all.some((other) => valueIn(name, other) !== own.settings[name]),
  );
  const isShared = (edit: Edit): boolean =>
    all.every(({ edits }) => edits.some((other) => editKey(other) === editKey(edit)));
  return [
    t(`models.${own.model}.title`),
    ...settings.map((name) => {
      const value = own.settings[name];
      return `${t(`settings.${name}.label`)}: ${value ? describeSetting(name, value, translator) : t("whatIf.edits.blank")}`;
    }),
    ...own.edits
      .filter((edit) => !isShared(edit))
      .map((edit) => describeWhatIf(edit, format, translator, MOST_NAMED)),
  ];
}
