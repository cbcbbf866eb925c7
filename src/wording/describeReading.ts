import { UNNAMED_CURRENCY } from "../import/values/currencies";
import type { i18n } from "i18next";
import type { Encoding } from "../import/answers";
import { excerpt } from "../import/grid";
import type { Field, TableKind } from "../import/fields";
import type { Notice, Question } from "../import/messages";
import type { Problem } from "../import/problems";
import { fateOf, type RowNote } from "../import/rowNotes";
import { localDecimal } from "./numbers";

export const ENCODING_NAMES: Record<Encoding, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1251": "Windows-1251",
  "windows-1252": "Windows-1252",
  "windows-1250": "Windows-1250",
  ibm866: "CP866",
  "koi8-r": "KOI8-R",
};

const HEADERS_SHOWN = 12;

/** Words a text under `key` in the `reading` namespace. A test words every code, since the keys are put together here. */
function say(translator: i18n, key: string, values: object): string {
  const count = "count" in values && typeof values.count === "number" ? values.count : undefined;
  return translator.t(key, { ns: "reading", defaultValue: key, count, replace: values });
}

export function describeNotice(notice: Notice, translator: i18n): string {
  const words = (values: object = {}, code: string = notice.code): string =>
    say(translator, `notice.${code}`, { ...notice, ...values });
  const local = (decimal: string): string => localDecimal(decimal, translator.language);
  switch (notice.code) {
    case "rows":
      return words(
        { reason: translator.t(`reason.${notice.reason}`, { ns: "reading" }) },
        fateOf(notice.reason),
      );
    case "totalsDiffer":
      return words(
        { stated: local(notice.stated), summed: local(notice.summed) },
        notice.isSuspected && "subtotalSuspected",
      );
    case "structure": {
      const found = say(translator, "notice.structure", { ...notice, count: undefined, rows: notice.count });
      return notice.proved ? `${found} ${say(translator, "notice.structureProved", {})}` : found;
    }
    case "encodingGuessed":
      return words({ encoding: ENCODING_NAMES[notice.encoding] });
    case "columnsCarried":
    case "attributesKept":
    case "columnsIgnored":
      return words({ headers: listHeaders(notice.headers, translator) });
    default:
      return words({
        ...("amount" in notice && {
          amount: `${local(notice.amount)} ${("unit" in notice && notice.unit?.currency) || ""}`.trim(),
        }),
        ...("kept" in notice && {
          kept: listNames(notice.kept, translator),
          dropped: listNames(notice.dropped, translator),
        }),
      });
  }
}

export function describeQuestion(question: Question, translator: i18n): string {
  if (question.code === "badFile") return describeProblem(question.problem, translator);
  const t = translator.getFixedT(null, "reading");
  const code =
    question.code === "owner" && question.suggested
      ? "ownerSuggested"
      : question.code === "dateOrder" && question.isMixed
        ? "mixedDates"
        : question.code;
  return say(translator, `question.${code}`, {
    ...question,
    ...("headers" in question && { headers: listHeaders(question.headers, translator) }),
    ...("missing" in question && {
      missing: new Intl.ListFormat(translator.language).format(
        question.missing.map((field) => t(`field.${fieldTerm(question.kind, field)}`)),
      ),
    }),
    ...("encoding" in question && { encoding: ENCODING_NAMES[question.encoding] }),
    ...("field" in question && { field: t(`field.${question.field}`) }),
    ...("currencies" in question && {
      currencies: question.currencies.map((code) => describeCurrency(code, translator)).join(", "),
    }),
  });
}

export function describeCurrency(code: string, translator: i18n): string {
  return code === UNNAMED_CURRENCY ? say(translator, "question.unnamedCurrency", {}) : code;
}

export function describeBadRow(note: RowNote, translator: i18n): string {
  const reason = translator.t(`reason.${note.reason}`, { ns: "reading" });
  return say(translator, note.column ? "question.badCell" : "question.badRow", { ...note, reason });
}

/** The side of an offer is no debit or credit. */
export function fieldTerm(kind: TableKind | "network", field: Field): Field | "offerSide" {
  return kind === "goods" && field === "side" ? "offerSide" : field;
}

export function describeProblem(problem: Problem, translator: i18n): string {
  const words = (values: object = {}, code: string = problem.code): string =>
    say(translator, `problem.${code}`, { ...problem, ...values });
  switch (problem.code) {
    case "foreignFormat":
      return words({}, `foreignFormat.${problem.format}`);
    case "tooMuchText":
    case "workbookTooLarge":
    case "archiveTooLarge":
      return words({ mebibytes: problem.limit / 2 ** 20 });
    case "totalTooLarge":
      return words({ limit: localDecimal(problem.limit, translator.language) });
    case "currencyAbsent":
      return words({ currencies: problem.currencies.join(", ") });
    default:
      return words();
  }
}

/** A column without a header goes by its number. */
function listHeaders(headers: readonly string[], translator: i18n): string {
  const shown = headers
    .slice(0, HEADERS_SHOWN)
    .map((value, i) =>
      value ? say(translator, "question.quoted", { value: excerpt(value) }) : String(i + 1),
    );
  return shown.join(", ") + (headers.length > HEADERS_SHOWN ? ", …" : "");
}

const NAMES_SHOWN = 3;

export function listNames(names: readonly string[], translator: i18n): string {
  const more = names.length - NAMES_SHOWN;
  const shown =
    more > 1
      ? [...names.slice(0, NAMES_SHOWN), translator.t("solving:shortfall.more", { count: more })]
      : names;
  return new Intl.ListFormat(translator.language).format(shown);
}
