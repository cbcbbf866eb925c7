import { useState, type ReactElement } from "react";
import { Input, Label, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import {
  DECIMAL_MARKS,
  ENCODINGS,
  NEGATIVE_RULES,
  SEPARATORS,
  type Answers,
  type TableAnswers,
} from "../../import/answers";
import type { ReadingReport, TableReport } from "../../import/reading";
import { TABLE_KINDS, type TableKind } from "../../import/fields";
import { describeCurrency, ENCODING_NAMES } from "../../wording/describeReading";
import field from "../kit/field.module.css";
import { Select } from "../kit/Select";
import { AnsweredDoubts } from "./AnsweredDoubts";
import type { TableSetting } from "./answeringSettings";
import { MARK_NAMES } from "./QuestionCard";
import styles from "./Review.module.css";
import { answerFor, chooseCurrency } from "./reviewState";
import { DATE_ORDERS } from "../../import/values/dates";

const SEPARATOR_NAMES = { ",": "comma", ";": "semicolon", "\t": "tab", "|": "bar", " ": "space" } as const;
const STRUCTURES = ["found", "flat"] as const;
/** A mapping made for other columns would be wrong for the new ones. */
const UNMAPPED: TableAnswers = { kind: undefined, columns: undefined, referenceColumns: undefined };

interface Props {
  readonly table: TableReport;
  readonly answers: TableAnswers;
  readonly report: ReadingReport;
  readonly roundAnswers: Answers;
  /** Null shows all. */
  readonly only: ReadonlySet<TableSetting> | null;
}

/** What was detected about a table, each open to change. */
export function TableSettings({ table, answers, report, roundAnswers, only }: Props): ReactElement {
  const { t, i18n } = useTranslation(["review", "reading"]);
  const answer = (change: TableAnswers): void => answerFor(table.name, change);
  const shows = (setting: TableSetting): boolean => only?.has(setting) ?? true;
  const leftOut = report.notices.some(
    (notice) =>
      ["leftOut", "hiddenSheet", "noTable", "badFileSkipped"].includes(notice.code) &&
      "table" in notice &&
      notice.table === table.name,
  );
  const kinds = TABLE_KINDS.map((id) => ({ id, label: t(`reading:kind.${id}`) }));
  const lines = [...new Set([table.headerLine, 0, ...table.preview.map(({ line }) => line)])].sort(
    (a, b) => a - b,
  );
  const needsOwner =
    table.kind === "ledger" && (table.columns.enterprise ?? table.columns.enterprise_id) === undefined;
  const hasStructure = report.notices.some(
    (notice) => notice.code === "structure" && notice.table === table.name,
  );
  const hasBlankCurrency = report.notices.some(
    (notice) =>
      ["homeCurrencyAssumed", "homeCurrencyUnnamed", "currencyAssumed", "currencyGuessed"].includes(
        notice.code,
      ) &&
      "table" in notice &&
      notice.table === table.name,
  );
  const hasUnclearDates = report.notices.some(
    (notice) => notice.code === "rows" && notice.reason === "unclearDate" && notice.table === table.name,
  );

  return (
    <>
      {!only && (
        <Select<TableKind | "network" | "leftOut">
          label={t("setting.kind")}
          choices={[...kinds, { id: "leftOut", label: t("leaveOut") }]}
          value={(answers.leaveOut ?? leftOut) ? "leftOut" : table.kind}
          onChange={(kind) =>
            answer(
              kind === "leftOut" || kind === "network"
                ? { leaveOut: true }
                : { ...UNMAPPED, kind, leaveOut: false },
            )
          }
        />
      )}
      {shows("encoding") && table.encoding && (
        <Select
          label={t("setting.encoding")}
          choices={ENCODINGS.map((id) => ({ id, label: ENCODING_NAMES[id] }))}
          value={answers.encoding ?? table.encoding}
          onChange={(encoding) => answer({ encoding })}
        />
      )}
      {!only && table.separator && (
        <Select
          label={t("setting.separator")}
          choices={SEPARATORS.map((id) => ({ id, label: t(`separator.${SEPARATOR_NAMES[id]}`) }))}
          value={answers.separator ?? table.separator}
          onChange={(separator) => answer({ ...UNMAPPED, separator, headerLine: undefined })}
        />
      )}
      {shows("header") && (
        <Select
          label={t("setting.header")}
          choices={lines.map((line) => ({
            id: String(line),
            label: line === 0 ? t("noHeader") : t("line", { line }),
          }))}
          value={String(answers.headerLine ?? table.headerLine)}
          onChange={(line) => answer({ ...UNMAPPED, headerLine: Number(line) })}
        />
      )}
      {shows("decimal") && (
        <Select
          label={t("setting.decimal")}
          choices={DECIMAL_MARKS.map((id) => ({ id, label: t(`decimal.${MARK_NAMES[id]}`) }))}
          value={answers.decimal ?? table.decimal ?? ""}
          onChange={(decimal) => answer({ decimal: decimal || undefined })}
        />
      )}
      {shows("dates") && (answers.dates !== undefined || hasUnclearDates) && (
        <Select
          label={t("setting.dates")}
          choices={DATE_ORDERS.map((id) => ({ id, label: t(`dates.${id}`) }))}
          value={answers.dates ?? ""}
          onChange={(dates) => answer({ dates: dates || undefined })}
        />
      )}
      {shows("negative") && answers.negative && (
        <Select
          label={t("setting.negative")}
          choices={NEGATIVE_RULES.map((id) => ({ id, label: t(`negative.${id}`) }))}
          value={answers.negative}
          onChange={(negative) => answer({ negative })}
        />
      )}
      {shows("currency") && report.currencies.length > 1 && (
        <Select
          label={t("setting.currency")}
          choices={report.currencies.map((id) => ({ id, label: describeCurrency(id, i18n) }))}
          value={report.unit.currency ?? ""}
          onChange={chooseCurrency}
        />
      )}
      {shows("homeCurrency") && (hasBlankCurrency || answers.homeCurrency !== undefined) && (
        <TypedSetting
          label={t("reading:question.homeCurrencyLabel")}
          placeholder={t("reading:question.homeCurrencyHint")}
          value={answers.homeCurrency ?? ""}
          onChange={(code) => answer({ homeCurrency: code.trim() || undefined })}
        />
      )}
      {shows("quotedIn") && table.kind === "rates" && (
        <TypedSetting
          label={t("reading:question.quotedInLabel")}
          placeholder={t("reading:question.homeCurrencyHint")}
          value={answers.quotedIn ?? ""}
          onChange={(code) => answer({ quotedIn: code.trim() || undefined })}
        />
      )}
      {shows("owner") && needsOwner && (
        <TypedSetting
          placeholder={t("ownerHint")}
          label={t(table.owner?.from === "title" ? "setting.ownerFromTitle" : "setting.owner")}
          value={answers.owner ?? table.owner?.name ?? ""}
          onChange={(owner) => answer({ owner: owner.trim() || undefined })}
        />
      )}
      {!only && (hasStructure || answers.structure) && (
        <Select
          label={t("setting.structure")}
          choices={STRUCTURES.map((id) => ({ id, label: t(`structure.${id}`) }))}
          value={answers.structure ?? "found"}
          onChange={(structure) => answer({ structure: structure === "flat" ? structure : undefined })}
        />
      )}
      {!only && (
        <AnsweredDoubts
          assumed={report.assumed}
          table={table.name}
          ofTable={answers}
          ofRound={roundAnswers}
        />
      )}
    </>
  );
}

/** Reports on Enter or on leaving the field, since each report reads the files again. */
function TypedSetting({
  label,
  placeholder,
  value,
  onChange,
}: {
  label: string;
  placeholder: string;
  value: string;
  onChange: (text: string) => void;
}): ReactElement {
  const [typed, setTyped] = useState({ text: value, over: value });
  // An answer chosen in the question replaces whatever was being typed.
  const text = typed.over === value ? typed.text : value;
  const commit = (): void => {
    if (text !== value) onChange(text);
  };
  return (
    <TextField
      className={`${field.field} ${styles.owner}`}
      value={text}
      onChange={(text) => setTyped({ text, over: value })}
      onBlur={commit}
      onKeyDown={(event) => (event.key === "Enter" ? commit() : event.continuePropagation())}
    >
      <Label className={field.label}>{label}</Label>
      <div className={field.box}>
        <Input autoComplete="off" placeholder={placeholder} />
      </div>
    </TextField>
  );
}
