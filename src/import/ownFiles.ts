// Scontra's results list a round's debts again. This is how they are told from the files that went in.

/** The mark in a workbook of results. A spreadsheet that saves the workbook removes it. */
export const RESULTS_MAKER = "Scontra";

/** A browser may have numbered the file as a second copy, and a spreadsheet may have saved it in its own form. */
function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/, "").replace(/( ?\(\d+\))?\.\w+$/, "");
}

/** The one result that is meant to be read back: the debts that the next round starts from. */
export function isRemaindersFile(path: string): boolean {
  return stemOf(path).endsWith("remaining-debts");
}

/** Whether a file is named like a result that would read back as debts. */
export function isResultFile(path: string): boolean {
  return isRemaindersFile(path) || ["offsets", "new-debts", "results"].includes(stemOf(path));
}

/** Names alone may be chance, so a whole set of results is told by two that lie side by side. Gives one of them. */
export function resultFileAmong(paths: readonly string[]): string | undefined {
  const all = new Set(paths);
  return paths.find((path) => {
    const folder = /^(.*[/\\]|)(offsets|new-debts)\.csv$/.exec(path)?.[1];
    return folder !== undefined && all.has(`${folder}positions.csv`);
  });
}

/** In a list of what a round has settled: how much of each debt. */
export const SET_OFF_HEADER = "set_off_in_round";

/** A result file puts this before a header of the user's own that would be misread. */
export const AS_TEXT = "input_";

/** Whether a column has had its effect in an earlier round, and is now only text. */
export function isCarriedAsText(header: string): boolean {
  return header.startsWith(AS_TEXT);
}
