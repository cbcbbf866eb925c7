/** A round's results list its debts again. They are told by two files that lie side by side; this gives one of them. */
export function resultFileAmong(paths: readonly string[]): string | undefined {
  const all = new Set(paths);
  return paths.find((path) => {
    const folder = /^(.*[/\\]|)(offsets|new-debts)\.csv$/.exec(path)?.[1];
    return folder !== undefined && all.has(`${folder}positions.csv`);
  });
}
