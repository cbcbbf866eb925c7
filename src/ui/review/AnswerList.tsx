import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { describeSafeAnswer } from "../../wording/describeDoubt";
import { listNames } from "../../wording/describeReading";
import { ListTable } from "../table/ListTable";
import { latestSources, offerSources } from "../state/files";
import { DoubtAnswer } from "./DoubtAnswer";
import styles from "./Doubts.module.css";
import { withChoice, type SettledDoubt } from "./settledDoubts";

interface Props {
  readonly doubts: readonly SettledDoubt[];
  readonly report: ReadingReport;
  readonly isBusy: boolean;
}

/** The settled doubts of all files. A change of an answer takes effect at once. */
export function AnswerList({ doubts, report, isBusy }: Props): ReactElement {
  const { t, i18n } = useTranslation(["identity", "review", "doubts"]);
  function subjectOf({ code, table, assumed }: SettledDoubt): string {
    if (assumed.length > 0) return assumed.map((doubt) => describeSafeAnswer(doubt, i18n)).join(" ");
    const earlier = report.versions.flatMap((pair) =>
      code === "versions" && pair.later === table ? pair.earlier : [],
    );
    if (table && earlier.length > 0)
      return t("answers.versions", { later: table, earlier: listNames(earlier, i18n) });
    return table ?? t("answers.allFiles");
  }
  function change(doubt: SettledDoubt, choice: string | undefined): void {
    const { files, answers } = latestSources();
    offerSources({ files, answers: withChoice(answers, doubt, choice) });
  }
  return (
    <ListTable
      label={t("review:data.list.answers")}
      items={doubts}
      columns={[
        { header: t("answers.question"), text: ({ code }) => t(`doubts:${code}.title`) },
        { header: t("answers.subject"), text: subjectOf },
        {
          header: t("answers.by"),
          text: ({ assumed }) => t(assumed.length > 0 ? "answers.safe" : "answers.own"),
        },
      ]}
      isBusy={isBusy}
      actions={(doubt) => (
        <div className={styles.answer}>
          <DoubtAnswer doubt={doubt} hideLabel onChange={(choice) => change(doubt, choice)} />
        </div>
      )}
    />
  );
}
