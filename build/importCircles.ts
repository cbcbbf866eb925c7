import type { Rule } from "eslint";
import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

interface Import {
  readonly file: string;
  readonly at: number;
}

const known = new Map<string, { changed: number; imports: Import[] }>();

/** Imports of types count too: files in a circle cannot be read one after another. Other plugins pass over them. */
export const noImportCircles: Rule.RuleModule = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{path}}." } },
  create: (context) => ({
    Program(): void {
      const { filename, sourceCode } = context;
      const seen = new Set<string>();
      const wayBack = (file: string): string[] | undefined => {
        if (file === filename) return [file];
        if (seen.size === seen.add(file).size) return undefined;
        for (const next of importsOnDisk(file)) {
          const rest = wayBack(next.file);
          if (rest) return [file, ...rest];
        }
        return undefined;
      };
      for (const { file, at } of importsIn(sourceCode.text, filename)) {
        const path = wayBack(file)
          ?.map((step) => relative(context.cwd, step))
          .join(" → ");
        if (path)
          context.report({ messageId: "circle", data: { path }, loc: sourceCode.getLocFromIndex(at) });
      }
    },
  }),
};

function importsOnDisk(file: string): Import[] {
  const changed = statSync(file).mtimeMs;
  if (known.get(file)?.changed !== changed)
    known.set(file, { changed, imports: importsIn(readFileSync(file, "utf8"), file) });
  return known.get(file)?.imports ?? [];
}

function importsIn(text: string, from: string): Import[] {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const path = resolve(dirname(from), fileName);
    const file = [`${path}.ts`, `${path}.tsx`].find((each) => statSync(each, { throwIfNoEntry: false }));
    return fileName.startsWith(".") && file ? { file, at: pos } : [];
  });
}
