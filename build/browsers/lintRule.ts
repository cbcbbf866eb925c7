import type { Rule } from "eslint";
import type { Program } from "typescript";
import { newerScript } from "./newerScript.ts";

/** A rule, and not a test, since the linter has already worked out the types. */
export const noNewerBuiltIns: Rule.RuleModule = {
  meta: { type: "problem", messages: { tooNew: "The oldest supported browsers lack {{name}}." } },
  create: (context) => ({
    Program(): void {
      const { program } = context.sourceCode.parserServices as { program: Program };
      for (const { name, at } of newerScript(program, context.filename))
        context.report({ messageId: "tooNew", data: { name }, loc: context.sourceCode.getLocFromIndex(at) });
    },
  }),
};
