import { InvalidArgumentError, type Command } from "commander";
import type { i18n } from "i18next";
import type { SourceFile } from "../base/bytes";
import { describeProjectProblem, isRejected, orRejected } from "../project/problems";
import {
  describeDiscrepancy,
  describeProof,
  describeVerdict,
  describeWriter,
} from "../round/describeVerdict";
import { openProjectFile, type Verdict, type Verified } from "../round/open";
import { printable } from "../wording/printable";
import { createTranslator, type Language } from "../wording/translator";
import { openFile } from "./disk";
import { CommandError } from "./exit";
import { languageOption } from "./options";
import { print, warn } from "./output";
import { showProgress } from "./progress";
import { readableSummary, summarise, withWholeTotals } from "./summary";

interface Options {
  readonly fingerprint?: string;
  readonly json?: boolean;
  readonly language: Language;
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description(
      "check a certified or issued plan: its inputs, the proof of each edition, and every figure that it states",
    )
    .argument("<file>", "a certified plan, or the project file of an issued round")
    .option("--fingerprint <hash>", "also require the inputs to have this fingerprint", parseFingerprint)
    .option("--json", "print the verdict as one JSON object")
    .addOption(languageOption("the language of messages"))
    .action(run);
}

/** The page shows a fingerprint in groups, and it may have been copied that way. */
function parseFingerprint(text: string): string {
  const hash = text.replace(/\s/g, "").toLowerCase();
  if (!/^[0-9a-f]{64}$/.test(hash)) throw new InvalidArgumentError("Give all 64 hexadecimal digits.");
  return hash;
}

async function run(path: string, options: Options): Promise<void> {
  const translator = createTranslator(options.language);
  const checked = await check(await openFile(path, translator), options.fingerprint, translator);
  if ("reason" in checked) {
    if (options.json) print(JSON.stringify({ status: "rejected", verified: false, ...checked }));
    throw new CommandError(`${path}: ${checked.reason}`);
  }
  const { verdict, run } = checked;
  const summary = summarise(run, translator);
  if (options.json) {
    const { fingerprint, files, edits, formatVersion, writtenBy, tables, answers, settings, discrepancy } =
      verdict;
    const account = {
      formatVersion,
      writtenBy,
      tables,
      answers,
      settings,
      editList: edits,
      discrepancy,
      editions: verdict.editions,
    };
    print(JSON.stringify({ ...summary, fingerprint, files, edits: edits.length, ...account }));
    if (discrepancy) warn(readingLines(verdict, translator).map(printable).join("\n"));
  } else
    print(
      [
        readableSummary(withWholeTotals(summary, run), translator),
        ...verdictLines(verdict, translator).map(printable),
      ].join("\n"),
    );
}

async function check(
  file: SourceFile,
  expected: string | undefined,
  translator: i18n,
): Promise<Verified | { reason: string }> {
  const opened = await showProgress(translator, (onProgress) =>
    orRejected(() => openProjectFile(file, onProgress, { checkIssued: true })),
  );
  if (isRejected(opened)) return { reason: describeProjectProblem(opened.problem, translator) };
  if (!opened.verified) return { reason: describeProjectProblem({ code: "notCertified" }, translator) };
  const { fingerprint } = opened.verified.verdict;
  if (expected !== undefined && expected !== fingerprint)
    return { reason: translator.t("audit:otherFingerprint", { fingerprint }) };
  return opened.verified;
}

function verdictLines(verdict: Verdict, translator: i18n): string[] {
  const t = translator.getFixedT(null, "audit");
  // Only edits are indented, so that a script can find them.
  const sections = describeVerdict(verdict, translator).map(({ id, title, lines }) => [
    `${title}:`,
    ...lines.map(({ text, detail, warning }) => {
      const mark = id === "edits" && verdict.edits.length > 0 ? " " : warning ? "!" : "-";
      return [mark, text, ...(detail ? [`(${detail})`] : [])].join(" ");
    }),
  ]);
  return [
    [
      describeProof(verdict, translator),
      ...readingLines(verdict, translator),
      describeWriter(verdict, translator),
    ],
    ...sections,
    [`${t("files")}:`, ...verdict.files.map(({ name, sha256 }) => `${sha256}  ${name}`)],
    [`${t("fingerprint")}: ${verdict.fingerprint}`],
  ].flatMap((lines) => ["", ...lines]);
}

/** What came of reading the original files again. */
function readingLines({ discrepancy }: Verdict, translator: i18n): string[] {
  if (!discrepancy) return [translator.t("audit:sameReading")];
  const { summary, lines } = describeDiscrepancy(discrepancy, translator);
  return [`! ${summary}`, ...lines.map((line) => `- ${line}`)];
}
