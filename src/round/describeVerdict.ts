// Words a verdict for an auditor. The page and the command line print the same sections.
import type { i18n } from "i18next";
import type {
  DebtListEdit,
  DebtRef,
  Edit,
  EnterpriseRef,
  GroupEdit,
  GroupRef,
} from "../analysis/whatIf/edit";
import { isList } from "../analysis/whatIf/groupRef";
import { listsSettled, type Answers, type TableAnswers } from "../import/answers";
import { TABLE_DOUBTS, type Doubt } from "../import/doubts";
import type { Field } from "../import/fields";
import type { Party } from "../import/party";
import { withTyped } from "../import/quotes";
import { ROUND_DOUBTS, type RoundDoubtCode } from "../import/roundDoubts";
import { formatExchangeRate } from "../ledger/exchangeRate";
import type { Unit } from "../ledger/money";
import { MODELS } from "../models/model";
import { isChoice, isNumeric, SETTING_NAMES, SETTINGS } from "../models/settings";
import { CATALOGS } from "../wording/catalogs";
import { localDate } from "../wording/dates";
import { describeCorrection } from "../wording/describeCorrection";
import { describeDoubtChoice } from "../wording/describeDoubt";
import { describeExchangeRate } from "../wording/describeExchange";
import { describeGroupRef } from "../wording/describeGroups";
import { describeList, MOST_IN_DOCUMENTS } from "../wording/describeLists";
import { describeProvedShare } from "../wording/describeProved";
import { describeSetting, describeUnit } from "../wording/describeSolving";
import { localDecimal } from "../wording/numbers";
import type { Discrepancy, LedgerSide } from "./discrepancy";
import type { EditionFacts } from "./editionFacts";
import type { TableAccount, Verdict } from "./open";

export interface VerdictSection {
  readonly id: "editions" | "tables" | "rates" | "corrections" | "answers" | "settings" | "edits";
  readonly title: string;
  readonly lines: readonly VerdictLine[];
}

export interface VerdictLine {
  readonly text: string;
  readonly detail?: string;
  /** Something in the files is not in the plan. */
  readonly warning?: boolean;
}

export function describeVerdict(verdict: Verdict, translator: i18n): VerdictSection[] {
  const t = translator.getFixedT(null, "audit");
  const lines = {
    editions: verdict.editions.map((edition) => describeEdition(edition, translator)),
    tables: verdict.files.flatMap(({ name }) => fileLines(name, verdict, translator)),
    corrections: verdict.corrections.map(({ applied, ...correction }) => ({
      text:
        describeCorrection(correction, verdict.figures.currency, translator) +
        (applied ? "" : ` ${translator.t("register:correction.notApplied")}`),
      detail: correction.reason,
      warning: applied,
    })),
    rates: Object.entries(verdict.rates).map(([currency, rate]) => ({
      text: describeExchangeRate(currency, rate, verdict.figures.currency, translator),
    })),
    answers: answerLines(verdict.answers, translator).map((text) => ({ text })),
    settings: settingLines(verdict, translator).map((text) => ({ text })),
    edits: verdict.edits.map((edit) => ({ text: describeEdit(edit, translator), warning: edit.applied })),
  };
  const titleOf = (id: VerdictSection["id"]): string =>
    id === "corrections"
      ? translator.t("register:correction.section")
      : id === "rates"
        ? translator.t("exchange:title")
        : id === "edits" && lines.edits.length > 0
          ? t("edits", { count: lines.edits.length })
          : t(`sections.${id}`);
  return (["editions", "tables", "rates", "corrections", "answers", "settings", "edits"] as const)
    .filter((id) => lines[id].length > 0 || !["editions", "rates", "corrections"].includes(id))
    .map((id) => ({
      id,
      title: titleOf(id),
      lines: lines[id].length > 0 ? lines[id] : [{ text: t("none") }],
    }));
}

/** What has been proved. A plan under the goal `reduce` is the best only within the amounts of the edition before. */
export function describeProof(
  { editions, isWhatIf, figures, provedShare }: Verdict,
  translator: i18n,
): string {
  const t = translator.getFixedT(null, "audit");
  const last = editions.at(-1);
  const isHeldBack = !isWhatIf && last?.goal === "reduce";
  const inMoney = isHeldBack ? t("verdictWithin", { edition: last.edition - 1 }) : t("verdict");
  const proof =
    figures.bound === undefined
      ? inMoney
      : `${translator.t("lots:verdict")} ${describeProvedShare(provedShare ?? null, isHeldBack, translator).text}`;
  return last && isWhatIf ? `${proof} ${t("whatIf", { edition: last.edition })}` : proof;
}

export function describeEdition(facts: EditionFacts, translator: i18n): VerdictLine {
  const t = translator.getFixedT(null, "audit");
  const { edition, amends, goal, date, figures, raised, reduced } = facts;
  const { language } = translator;
  const measure = MODELS[figures.model].debts ? "cleared" : "barter";
  const amount = withUnit(figures[measure], figures, translator);
  const name = date
    ? t("edition.dated", { edition, date: localDate(date, language) })
    : t("edition.undated", { edition });
  const detail = [
    ...facts.withdrawn.map((edit) => describeEdit({ ...edit, applied: true }, translator)),
    ...(goal ? [t("edition.changed", { raised, reduced })] : []),
  ];
  const values = { name, amends: amends ?? 0 };
  const proof =
    figures.bound === undefined
      ? t(`edition.${goal ?? "first"}`, values)
      : translator.t(`lots:edition.${goal ? "amended" : "first"}`, {
          ...values,
          proved: describeProvedShare(facts.provedShare ?? null, goal === "reduce", translator).title,
        });
  return {
    text: `${proof} ${t(`edition.${measure}`, { amount })}`,
    detail: detail.join(" "),
  };
}

export function describeWriter({ writtenBy, formatVersion }: Verdict, translator: i18n): string {
  const t = translator.getFixedT(null, "audit");
  return writtenBy === null ? t("format", { formatVersion }) : t("writtenBy", { writtenBy, formatVersion });
}

function fileLines(file: string, { tables, figures, answers }: Verdict, translator: i18n): VerdictLine[] {
  const t = translator.getFixedT(null, "audit");
  if (listsSettled(answers, file)) return [{ text: t("table.settled", { name: file }) }];
  const own = tables.filter((table) => table.file === file);
  if (own.length === 0) return [{ text: t("table.notRead", { name: file }), warning: true }];
  return own.map((table) => {
    const { name, kind, used, accepted, setAside, rejected, total } = table;
    if (!used) return { text: t("table.leftOut", { name }), warning: true };
    const rows = t("table.rows", {
      name,
      kind: translator.t(`reading:kind.${kind}`),
      accepted,
      setAside,
      rejected,
    });
    const sum = total && withUnit(total, figures, translator);
    const owner = table.owner?.from === "title" && t("table.owner", { name: table.owner.name });
    return {
      text: [rows, sum && t("table.total", { total: sum }), owner].filter(Boolean).join(" "),
      detail: columnsUsed(table, translator),
      warning: rejected > 0,
    };
  });
}

function columnsUsed({ headers, columns }: TableAccount, translator: i18n): string {
  const used = (Object.entries(columns) as [Field, number][]).sort(([, one], [, other]) => one - other);
  return used
    .map(([field, column]) => describeColumn(field, headers.at(column) || column + 1, translator))
    .join("; ");
}

function describeColumn(field: Field, column: string | number | null, translator: i18n): string {
  const t = translator.getFixedT(null, "audit");
  const form = column === null ? "none" : typeof column === "number" ? "number" : "header";
  return t(`column.${form}`, { field: translator.t(`reading:field.${field}`), column: column ?? "" });
}

function answerLines(answers: Answers, translator: i18n): string[] {
  const t = translator.getFixedT(null, "audit");
  const scopes: [string, TableAnswers][] = [
    [t("answer.everyTable"), answers.everyTable],
    ...Object.entries(answers.tables),
    ...Object.entries(answers.remembered).map(([signature, mapping]): [string, TableAnswers] => [
      t("answer.remembered", { headers: signature.replace("headers:", "").replaceAll("|", ", ") }),
      mapping,
    ]),
  ];
  const party = ({ name, taxId }: Party): string => nameOf({ key: name, taxId });
  const pairs = (["merges", "dismissed"] as const).flatMap((list) =>
    answers[list].map(([first, second]) =>
      t(`answer.${list}`, { first: party(first), second: party(second) }),
    ),
  );
  return [
    ...(answers.currency ? [t("answer.currency", { value: answers.currency })] : []),
    ...withTyped([], answers.exchangeRates ?? []).map(({ currency, quotedIn, price }) =>
      translator.t("exchange:typed", {
        rate: describeExchangeRate(currency, formatExchangeRate(price), quotedIn, translator),
      }),
    ),
    ...(answers.checkDates ? [t("answer.checkDates")] : []),
    ...(Object.keys(ROUND_DOUBTS) as RoundDoubtCode[]).flatMap((code) =>
      answers[code] ? describeAnsweredDoubt(code, answers[code], translator) : [],
    ),
    ...scopes.flatMap(([scope, said]) => tableAnswers(said, translator).map((text) => `${scope}: ${text}`)),
    ...pairs,
    ...(["mergedGoods", "dismissedGoods"] as const).flatMap(
      (list) =>
        answers[list]?.map(([first, second]) => translator.t(`register:answer.${list}`, { first, second })) ??
        [],
    ),
  ];
}

/** The types require a text for each answer, so that a new one cannot stay hidden from an auditor. */
function tableAnswers({ columns = {}, rows = {}, ...said }: TableAnswers, translator: i18n): string[] {
  const t = translator.getFixedT(null, "audit");
  const entries = Object.entries(said) as [keyof typeof said, string | number | boolean | undefined][];
  const plain = entries.flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (isKeyOf(TABLE_DOUBTS, name)) return describeAnsweredDoubt(name, String(value), translator);
    const key: keyof typeof CATALOGS.en.audit.answer = name;
    const shown = name === "kind" && said.kind ? translator.t(`reading:kind.${said.kind}`) : String(value);
    // A value may have a text of its own, such as `headerLine_0`.
    const own = `answer.${key}_${String(value)}` as "answer.owner";
    return t([own, `answer.${key}` as "answer.owner"], { value: value === "\t" ? "Tab" : shown });
  });
  const mapped = Object.entries(columns).map(([field, column]) =>
    describeColumn(field as Field, column, translator),
  );
  const lines = Object.entries(rows).map(([line, answer]) => t(`answer.rows.${answer}`, { line }));
  return [...plain, ...mapped, ...lines];
}

function isKeyOf<Keys extends object>(object: Keys, key: PropertyKey): key is keyof Keys {
  return key in object;
}

function describeAnsweredDoubt(code: Doubt["code"], choice: string, translator: i18n): string {
  return `${translator.t(`doubts:${code}.title`)} — ${describeDoubtChoice(code, choice, translator)}`;
}

function settingLines({ settings, figures: { model } }: Verdict, translator: i18n): string[] {
  const t = translator.getFixedT(null, "page");
  const shown = SETTING_NAMES.filter(
    (name) =>
      settings[name] !== SETTINGS[name].default ||
      (SETTINGS[name].appliesTo(MODELS[model]) && (isNumeric(name) || isChoice(name))),
  );
  const lines = shown.map((name) => {
    const value = describeSetting(name, settings[name], translator);
    const ignored = SETTINGS[name].appliesTo(MODELS[model]) ? "" : ` ${translator.t("audit:ignored")}`;
    return `${t(`settings.${name}.label`)}: ${value}${ignored}`;
  });
  return [`${t("settings.model")}: ${t(`models.${model}.title`)}`, ...lines];
}

function describeEdit(edit: Verdict["edits"][number], translator: i18n): string {
  const t = translator.getFixedT(null, "audit");
  const text = describeChange(edit, translator);
  if (!edit.applied) return `${text} ${t("edit.notApplied")}`;
  if (edit.missing) return `${text} ${translator.t("selection:missing", { total: edit.missing })}.`;
  return "cutsPool" in edit ? `${text} ${t("edit.cutsPool")}` : text;
}

/** Fewer than of enterprises, since each comes with its parties and amount. */
const MOST_DEBTS = 10;

function describeChange(edit: Edit, translator: i18n): string {
  const t = translator.getFixedT(null, "audit");
  const figure = (decimal: string): string => localDecimal(decimal, translator.language);
  const debtOf = ({ id, debtor, creditor, amount }: DebtRef): string =>
    `${id} (${nameOf(debtor)} → ${nameOf(creditor)}, ${figure(amount)})`;
  const listOf = (list: GroupEdit | DebtListEdit): string => {
    const naming = {
      most: "debts" in list ? MOST_DEBTS : MOST_IN_DOCUMENTS,
      enterprise: nameOf,
      debt: debtOf,
    };
    const { what, names } = describeList(list, naming, translator);
    const times =
      "factor" in list ? ` (${translator.t("selection:edits.factor", { factor: list.factor })})` : "";
    return `${what}${times}${names && `: ${names}`}.`;
  };
  if ("debts" in edit) return listOf(edit);
  if ("group" in edit && isList(edit.group)) return listOf(edit);
  // A community's name is only a caption, so the size of its list is told too.
  const groupOf = (group: GroupRef): string =>
    describeGroupRef(group, translator) +
    (group.members ? ` (${translator.t("page:counts.enterprises", { count: group.members.length })})` : "");
  return t(`edit.${edit.kind}`, {
    subject:
      "group" in edit ? groupOf(edit.group) : "debt" in edit ? debtOf(edit.debt) : nameOf(edit.enterprise),
    factor: "factor" in edit ? edit.factor : 1,
    seller: "seller" in edit ? nameOf(edit.seller) : "",
    value: "value" in edit && edit.value ? figure(edit.value) : translator.t("page:whatIf.edits.blank"),
  });
}

/** An edit finds its subject by tax id or key. Its `name` is only a caption, which nothing checks. */
function nameOf({ key, taxId }: Omit<EnterpriseRef, "name">): string {
  return taxId && taxId !== key ? `${key} [${taxId}]` : key;
}

/** What it is, then a line for each particular. */
export function describeDiscrepancy(
  discrepancy: Discrepancy,
  translator: i18n,
): { summary: string; lines: string[] } {
  const t = translator.getFixedT(null, "audit");
  const summary = t(`discrepancy.${discrepancy.code}`);
  if (discrepancy.code !== "otherLedger") return { summary, lines: [] };
  const figure = (decimal: string): string => localDecimal(decimal, translator.language);
  const totals = (side: "saved" | "today", { debts, total, ...unit }: LedgerSide): string =>
    t(`discrepancy.${side}`, {
      debts: translator.t("page:counts.debts", { count: debts }),
      total: withUnit(total, unit, translator),
    });
  const examples = (side: "onlySaved" | "onlyToday", { examples, unmatched }: LedgerSide): string[] => [
    ...examples.map((debt) => t(`discrepancy.${side}`, { ...debt, amount: figure(debt.amount) })),
    ...(unmatched > examples.length
      ? [translator.t("solving:cause.more", { count: unmatched - examples.length })]
      : []),
  ];
  const { saved, today } = discrepancy;
  const others = discrepancy.tables.flatMap((table) =>
    table === "debts" ? [] : t(`discrepancy.table.${table}`),
  );
  return {
    summary,
    lines: [
      totals("saved", saved),
      totals("today", today),
      ...examples("onlySaved", saved),
      ...examples("onlyToday", today),
      ...(others.length > 0 ? [t("discrepancy.others", { tables: others.join(", ") })] : []),
    ],
  };
}

function withUnit(decimal: string, unit: Unit, translator: i18n): string {
  return `${localDecimal(decimal, translator.language)} ${describeUnit(unit, translator)}`.trim();
}
