// The column `mergedNames` has a line for each earlier name, with its tax id after a tab.

interface Named {
  readonly name: string;
  readonly taxId: string;
}

export function joinMergedNames(all: readonly Named[]): string {
  return all.map(({ name, taxId }) => `${name}\t${taxId}`).join("\n");
}

export function splitMergedNames(text = ""): Named[] {
  return Array.from(text.matchAll(/^(.*)\t(.*)$/gm), ([, name, taxId]) => ({ name, taxId }));
}
