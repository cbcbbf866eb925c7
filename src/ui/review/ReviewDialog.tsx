import { Undo2 } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { answersFor } from "../../import/answers";
import type { Question } from "../../import/messages";
import type { ReadingReport, TableReport } from "../../import/reading";
import { describeDoubt } from "../../wording/describeDoubt";
import { describeProblem } from "../../wording/describeReading";
import { describeUnit } from "../../wording/describeSolving";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { DisclosureButton } from "../kit/DisclosureButton";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import { discardPendingFiles, offerSources } from "../state/files";
import { doubtsOf, type PendingFiles } from "../state/round";
import { answeringSettings } from "./answeringSettings";
import { ownersToConfirm } from "./ownersToConfirm";
import { placeInQuestion } from "./placeInQuestion";
import { Preview } from "./Preview";
import { QuestionCard } from "./QuestionCard";
import styles from "./Review.module.css";
import { answerFor, useReviewedTable } from "./reviewState";
import { rememberMappings } from "./storedMappings";
import { TableSettings } from "./TableSettings";
import { tableOf, useAskedQuestions } from "./useAskedQuestions";

export function ReviewDialog({
  pendingFiles,
  report,
}: {
  pendingFiles: PendingFiles;
  report: ReadingReport;
}): ReactElement {
  const { t, i18n } = useTranslation("review");
  const { reading, sources, stale } = pendingFiles;
  const questions = reading?.status === "question" ? reading.questions : [];
  const asksAbout = (table: TableReport): boolean =>
    questions.some((question) => tableOf(question) === table.name);
  const chosen = useReviewedTable();
  const table =
    report.tables.find(({ name }) => name === chosen) ?? report.tables.find(asksAbout) ?? report.tables[0];
  const answers = answersFor(sources.answers, table.file, table.sheet);
  const isAboutTable = (question: Question): boolean => (tableOf(question) ?? table.name) === table.name;
  const shown = questions.filter(isAboutTable);
  const asked = useAskedQuestions(questions).filter(isAboutTable);
  // Whoever opens the review unasked has come for the settings.
  const [openedToAsk] = useState(questions.length > 0 && !pendingFiles.preview);
  const [showsAll, setShowsAll] = useState(!openedToAsk);
  const only = showsAll ? null : answeringSettings(shown, asked);
  const next = shown.length === 0 ? report.tables.find(asksAbout) : undefined;
  const doubts = doubtsOf(pendingFiles);
  // The largest only, or the rows would have no room.
  const doubt = doubts.find((each) => "table" in each && each.table === table.name);
  const ownersAreNext = ownersToConfirm(reading).length > 1;
  const corrected = Object.keys(answers.rows ?? {}).length;
  const show = (name: string | null): void => useReviewedTable.setState(name, true);
  useEffect(() => () => useReviewedTable.setState(null, true), []);

  const footer = (
    <>
      {reading?.status !== "refused" && <Outcome table={table} stale={stale} />}
      {corrected > 0 && (
        <Button variant="quiet" icon={Undo2} onPress={() => answerFor(table.name, { rows: undefined })}>
          {t("rows.undoAll", { number: corrected })}
        </Button>
      )}
      <Button onPress={discardPendingFiles}>{t("common.cancel", { ns: "page" })}</Button>
      {next && !ownersAreNext ? (
        <Button variant="primary" onPress={() => show(next.name)}>
          {t("next")}
        </Button>
      ) : (
        <Button
          variant="primary"
          isDisabled={stale || (reading?.status !== "read" && !ownersAreNext)}
          onPress={() => offerSources(rememberMappings(sources, report))}
        >
          {t(ownersAreNext ? "owners.all" : doubts.length > 0 ? "doubts.answer" : "load")}
        </Button>
      )}
    </>
  );
  const tables = report.tables.map((each) => ({
    id: each.name,
    label: each.name,
    description: asksAbout(each) ? t("needsAnswer") : undefined,
  }));
  return (
    <Dialog title={t("title")} onClose={discardPendingFiles} wide footer={footer}>
      <div className={styles.review}>
        <div className={styles.questions} aria-live="polite">
          {reading?.status === "refused" && (
            <Callout tone="danger">{describeProblem(reading.problem, i18n)}</Callout>
          )}
          {shown.map((question) => (
            <QuestionCard key={question.code} question={question} table={table} tables={report.tables} />
          ))}
          {doubt && (
            <Callout tone="warning">{describeDoubt(doubt, describeUnit(report.unit, i18n), i18n)}</Callout>
          )}
        </div>
        <div className={styles.settings}>
          {(showsAll || tables.length > 1) && (
            <Select label={t("setting.table")} choices={tables} value={table.name} onChange={show} />
          )}
          <TableSettings
            key={table.name}
            table={table}
            answers={answers}
            report={report}
            roundAnswers={sources.answers}
            only={only}
          />
          {openedToAsk && (
            <div className={styles.more}>
              <DisclosureButton isExpanded={showsAll} onChange={setShowsAll}>
                {t("otherSettings")}
              </DisclosureButton>
            </div>
          )}
        </div>
        <Preview
          key={`rows of ${table.name}`}
          table={table}
          answers={answers}
          canMap={only?.has("columns") ?? true}
          place={placeInQuestion(table, shown.at(0) ?? doubt)}
        />
      </div>
    </Dialog>
  );
}

/** What will come of the table as things stand. */
function Outcome({ table, stale }: { table: TableReport; stale: boolean }): ReactElement {
  const { t } = useTranslation("review");
  const format = useFormat();
  const counts = (["accepted", "setAside", "rejected"] as const).map((id) => ({
    id,
    exact: String(table[id]),
  }));
  const figures = table.total === null ? counts : [...counts, { id: "total" as const, exact: table.total }];
  return (
    <div className={styles.outcome} role="status" aria-busy={stale}>
      {stale && t("reading")}
      {!stale &&
        table.used &&
        figures.map(({ id, exact }) => (
          <span key={id}>
            {t(`column.${id}`)}{" "}
            <strong data-testid={`review-${id}`} data-value={exact}>
              {format.decimal(exact)}
            </strong>
          </span>
        ))}
    </div>
  );
}
