import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, type Config } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noNewerBuiltIns } from "./build/browsers/lintRule.ts";
import { noImportCircles } from "./build/importCircles.ts";

const TESTS = ["src/**/*.test.{ts,tsx}", "src/**/testing/**"];

/** Data goes one way: each folder of `src/` imports only from the folders before it. */
const LAYERS = [
  "base",
  "flow",
  "ledger",
  "samples",
  "import",
  "models",
  "analysis",
  "wording",
  "tables",
  "export",
  "project",
  "round",
  "worker",
  "ui",
  "cli",
];
const ALSO_HIDDEN: Partial<Record<string, string[]>> = {
  models: ["samples", "import"],
  analysis: ["samples", "import"],
  cli: ["ui"],
};

/** So it does within `import/`. The files beside these folders are the words that they share, and their entry. */
const READING_STAGES = [
  "values",
  "text",
  "workbook",
  "files",
  "layout",
  "rows",
  "structure",
  "entries",
  "parties",
  "register",
  "report",
];

function importRule(layer: string, stage?: string): Config {
  const laterStages = stage ? READING_STAGES.slice(READING_STAGES.indexOf(stage) + 1) : [];
  const hidden = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(ALSO_HIDDEN[layer] ?? []), ...laterStages];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${hidden.join("|")})(/|$)`,
      message: `${stage ?? layer}/ may not depend on that folder: see docs/architecture.md.`,
    },
    layer !== "ui" && { regex: "^react($|[-/])", message: "React belongs in ui/." },
    layer !== "cli" && { regex: "^node:", message: "Node belongs in cli/: this code runs in browsers." },
  ];
  return {
    files: [stage ? `src/${layer}/${stage}/**` : `src/${layer}/**`],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns: patterns.filter(Boolean) }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report", "src/**/compiled*.js"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: [...TESTS, "src/cli/**"],
    plugins: { browsers: { rules: { "no-newer-built-ins": noNewerBuiltIns } } },
    rules: { "browsers/no-newer-built-ins": "error" },
  },
  { files: ["src/ui/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/flow/kernel/**"],
    plugins: { imports: { rules: { "no-circles": noImportCircles } } },
    rules: { "imports/no-circles": "error" },
  },
  LAYERS.map((layer) => importRule(layer)),
  READING_STAGES.map((stage) => importRule("import", stage)),
);
