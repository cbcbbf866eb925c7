import type { ProjectFile, Sources } from "./project";

/** Drops a file, and what was said about it or its sheets. */
export function withoutFile({ files, answers }: Sources, name: string): Sources {
  const tables = Object.entries(answers.tables).filter(
    ([table]) => table !== name && !table.startsWith(`${name} [`),
  );
  return {
    files: files.filter((file) => file.name !== name),
    answers: { ...answers, tables: Object.fromEntries(tables) },
  };
}

/** A file named like a loaded one is its new version. Namesakes that arrive together are all kept, and numbered. */
export function withFiles(sources: Sources, added: readonly ProjectFile[]): Sources {
  const others = added.reduce((rest, { name }) => withoutFile(rest, name), sources);
  const files = [...others.files];
  for (const file of added) files.push({ ...file, name: freeName(file.name, files) });
  return { ...others, files };
}

function freeName(wanted: string, files: readonly ProjectFile[]): string {
  const taken = new Set(files.map((file) => file.name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = wanted.replace(/(\.\w+)?$/, ` (${copy})$1`);
  return name;
}

export function isFictional({ files }: Sources): boolean {
  return files.some((file) => file.fictional);
}
