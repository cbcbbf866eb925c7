import type { i18n, TFunction } from "i18next";
import type { Label, NamedShortfall } from "../analysis/namedShortfall";
import type { DebtListEdit, DebtRef, Edit, GroupEdit } from "../analysis/whatIf/edit";
import { BY_INVITATION, isList } from "../analysis/whatIf/groupRef";
import type { Unit } from "../ledger/money";
import type { TieRule } from "../models/amendment";
import { isChoice, SETTINGS, type ChoiceSetting, type Setting } from "../models/settings";
import type { SolveProblem } from "../models/solveError";
import type { CATALOGS } from "./catalogs";
import { localDecimal } from "./numbers";
import type { ExcludedTotal } from "../analysis/participation";
import { localDate } from "./dates";
import { describeGroupRef } from "./describeGroups";
import { describeList, MOST_IN_DOCUMENTS, type Naming } from "./describeLists";
import type { Format } from "./format";
import { withShortLegalForm } from "./shortName";
import type { Language } from "./translator";

export function describeSolveProblem(problem: SolveProblem, translator: i18n): string {
  const t = translator.getFixedT(null, "solving");
  const limit = "limit" in problem ? localDecimal(problem.limit, translator.language) : "";
  switch (problem.code) {
    case "missing-table":
      return t(`problem.missingTable.${problem.table}`);
    case "bad-setting":
      return problem.setting === "pool"
        ? t("problem.badPool", { value: problem.value })
        : t("problem.badRate", {
            setting: translator.t(`page:settings.${problem.setting}.label`),
            value: problem.value,
          });
    case "costs-too-large":
      return t("problem.costsTooLarge", { limit });
    case "amounts-too-large":
      return t("problem.amountsTooLarge", { limit });
    case "network-too-large":
      return t("problem.networkTooLarge", { limit });
    case "unclear-dates":
      return t("problem.unclearDates");
    case "cannot-reduce":
      return t("problem.cannotReduce");
    case "no-plan-in-lots":
      return t("problem.noPlanInLots");
    case "out-of-memory":
      return t("problem.outOfMemory");
    case "failed-audit":
      return t("problem.failedAudit", { detail: problem.detail });
  }
}

export function describeSetting(setting: Setting, value: string, translator: i18n): string {
  const { language } = translator;
  if (isChoice(setting)) return describeChoice(setting, value, translator.getFixedT(null, "page")).label;
  if (SETTINGS[setting].type === "date") return localDate(value, language);
  if (SETTINGS[setting].type === "switch")
    return translator.t(`documents:workbook.terms.${value === "yes" ? "yes" : "no"}`);
  return value.replace(/[\d.]+/, (decimal) => localDecimal(decimal, language));
}

/** Such as "Not yet due: 1,200.00 (3 debts)". */
/** The totals have one reason, and may be in several currencies. */
export function describeExcluded(totals: readonly ExcludedTotal[], translator: i18n): string {
  const [{ reason, isWorthless }] = totals;
  const amounts = totals.map(({ amount, currency }) =>
    [localDecimal(amount, translator.language), currency].filter(Boolean).join(" "),
  );
  return translator.t("invoices:excluded.total", {
    reason: translator.t(isWorthless ? "exchange:worthless" : `page:filters.${reason}`),
    amount: amounts.join("; "),
    debts: translator.t("page:counts.debts", { count: totals.reduce((sum, { count }) => sum + count, 0) }),
  });
}

export function describeChoice(
  setting: ChoiceSetting,
  choice: string,
  t: TFunction<"page">,
): Record<"label" | "description", string> {
  // The types cannot link each setting to its own choices, so a test formats every one.
  const key = `settings.${setting}.${choice}` as "settings.newDebts.any";
  return { label: t(`${key}.title`), description: t(`${key}.text`) };
}

/** Such as "thousand RUB". Empty when the files name neither a scale nor a currency. */
export function describeUnit({ scale, currency }: Unit, translator: i18n): string {
  return spellUnit(
    { scale, currency: currency === "RUB" ? translator.t("solving:rouble") : currency },
    translator,
  );
}

/** Like `describeUnit`, with the currency written just as it is given. */
export function spellUnit({ scale, currency }: Unit, translator: i18n): string {
  return [scale && translator.t(`documents:scales.${scale}`), currency].filter(Boolean).join(" ");
}

/** Why no plan exists, and a line for each minimum or limit that causes it. */
export function describeShortfall(
  shortfall: NamedShortfall,
  translator: i18n,
): { summary: string; causes: string[] } {
  const t = translator.getFixedT(null, "solving");
  const figure = (decimal: string): string => localDecimal(decimal, translator.language);
  const name = (label: Label): string =>
    typeof label === "string" ? label : t("shortfall.node", { number: label });

  const members = shortfall.members.map(name);
  const unnamed = shortfall.memberCount - members.length;
  if (unnamed > 0) members.push(t("shortfall.more", { count: unnamed }));
  const summary = t(`shortfall.${shortfall.code}.${shortfall.side}`, {
    members: new Intl.ListFormat(translator.language).format(members),
    required: figure(shortfall.required),
    available: figure(shortfall.available),
    missing: figure(shortfall.missing),
  });

  const causes: string[] = shortfall.causes.map(({ kind, from, to, amount }) =>
    t(`cause.${kind}`, { from: name(from), to: name(to ?? ""), amount: figure(amount) }),
  );
  const unlisted = shortfall.causeCount - causes.length;
  if (unlisted > 0) causes.push(t("cause.more", { count: unlisted }));
  return { summary, causes };
}

/** One plain sentence on how the plan was chosen among equally good ones. */
export function describeTieRule(
  rule: TieRule,
  inLots: boolean,
  { page, rounds, lots }: (typeof CATALOGS)[Language],
): string {
  if (inLots) return lots.rules[rule];
  return rule === "even" || rule === "any" ? page.settings.shares[rule].text : rounds.goals[rule].rule;
}

export function describeDebt(
  { id, document, debtor, creditor, amount, currency }: DebtRef,
  format: Format,
  t: TFunction<"page">,
): string {
  return t("whatIf.debt", {
    id: document ?? t("whatIf.number", { id }),
    debtor: debtor.name,
    creditor: creditor.name,
    amount: [format.decimal(amount), currency].filter(Boolean).join(" "),
  });
}

/** Such as "Without Farm". Of a list, at most `mostNamed` are named. */
export function describeWhatIf(
  edit: Edit,
  format: Format,
  translator: i18n,
  mostNamed = MOST_IN_DOCUMENTS,
): string {
  const t = translator.getFixedT(null, "page");
  if ("debts" in edit) return describeListEdit(edit, mostNamed, translator);
  if ("group" in edit && isList(edit.group)) return describeListEdit(edit, mostNamed, translator);
  if ("group" in edit)
    return t(`whatIf.edits.${edit.kind}`, { subject: describeGroupRef(edit.group, translator) });
  return t(`whatIf.edits.${edit.kind}`, {
    subject: "debt" in edit ? describeDebt(edit.debt, format, t) : edit.enterprise.name,
    seller: "seller" in edit ? edit.seller.name : "",
    value: "value" in edit && edit.value ? format.decimal(edit.value) : t("whatIf.edits.blank"),
  });
}

/** The first names tell two lists apart. There is only one list of those invited. */
function describeListEdit(edit: GroupEdit | DebtListEdit, most: number, translator: i18n): string {
  const naming: Naming = {
    most,
    enterprise: ({ name }) => withShortLegalForm(name),
    debt: ({ id, document }) => document ?? translator.t("page:whatIf.number", { id }),
  };
  const { what, names } = describeList(edit, naming, translator);
  return !names || ("group" in edit && edit.group.by === BY_INVITATION) ? what : `${what}: ${names}`;
}
