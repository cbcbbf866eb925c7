import type { i18n } from "i18next";
import type { OnProgress, Stage } from "../base/progress";
import type { StudyKind } from "../round/studies";
import { ERASE_LINE, isTerminal, write } from "./output";

type ProgressTask<T, Listener> = (listener: Listener) => T | Promise<T>;
type OnStep<Subject> = (subject: Subject, done: number | null) => void;

export function showProgress<T>(translator: i18n, work: ProgressTask<T, OnProgress>): Promise<T> {
  const t = translator.getFixedT(null, "terminal");
  return keepLine<T, Stage>((stage) => t(`stage.${stage}`), work);
}

/** `work` reports the name of the file that it is writing. */
export function showWriting<T>(translator: i18n, work: ProgressTask<T, OnStep<string>>): Promise<T> {
  return keepLine((name: string) => translator.t("writing", { ns: "terminal", name }), work);
}

export function showStudying<T>(translator: i18n, work: ProgressTask<T, OnStep<StudyKind>>): Promise<T> {
  return keepLine((kind: StudyKind) => `${translator.t(`decisions:run.${kind}`)}…`, work);
}

/** Keeps one line of progress on a terminal while `work` runs. Logs and pipes get none. */
async function keepLine<T, Subject>(
  describe: (subject: Subject) => string,
  work: ProgressTask<T, OnStep<Subject>>,
): Promise<T> {
  if (!isTerminal) return work(() => undefined);
  let shown: { subject: Subject; share: string } | undefined;
  try {
    return await work((subject, done) => {
      const share = done === null ? "" : ` ${Math.floor(100 * done)}%`;
      if (shown?.subject === subject && shown.share === share) return;
      shown = { subject, share };
      write("stderr", ERASE_LINE + describe(subject) + share);
    });
  } finally {
    write("stderr", ERASE_LINE);
  }
}
