import type { i18n } from "i18next";
import type { OnProgress } from "../ledger/progress";

const ERASE_LINE = "\r\x1b[K";

/** Keeps one line of progress on a terminal while `work` runs. Logs and pipes get none. */
export async function showProgress<T>(
  translator: i18n,
  work: (onProgress: OnProgress) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => undefined);
  const t = translator.getFixedT(null, "terminal");
  try {
    return await work((stage, done) => {
      const share = done === null ? "" : ` ${Math.floor(100 * done)}%`;
      process.stderr.write(ERASE_LINE + t(`stage.${stage}`) + share);
    });
  } finally {
    process.stderr.write(ERASE_LINE);
  }
}
