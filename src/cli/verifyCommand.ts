import { InvalidArgumentError, type Command } from "commander";
import type { i18n } from "i18next";
import type { Edit } from "../analysis/whatIf/edit";
import type { SourceFile } from "../import/reading";
import { verifyPlan, type Attestation } from "../project/file/certifiedPlan";
import { unpackProject } from "../project/file/projectFile";
import { describeProjectProblem, orRejected, printable } from "../project/problems";
import { createTranslator, type Language } from "../wording/translator";
import { describeEdit } from "./describeEdit";
import { openFile } from "./disk";
import { CommandError } from "./exit";
import { languageOption } from "./languageOption";
import { print } from "./output";
import { showProgress } from "./progress";
import { readableSummary, summarise, type Summary } from "./summary";

interface Options {
  readonly fingerprint?: string;
  readonly json?: boolean;
  readonly language: Language;
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description(
      "check a certified plan without solving: its inputs, its proof and every figure that it states",
    )
    .argument("<file>", "a certified plan, saved from the app or by solve --certificate")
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
  const verdict = await check(await openFile(path, translator), options.fingerprint, translator);
  if ("reason" in verdict) {
    if (options.json) print(JSON.stringify({ status: "rejected", verified: false, ...verdict }));
    throw new CommandError(`${path}: ${verdict.reason}`);
  }
  const { summary, fingerprint, files, edits } = verdict;
  print(
    options.json
      ? JSON.stringify({ ...summary, fingerprint, files, edits: edits.length })
      : readableVerdict(verdict, translator),
  );
}

interface Accepted extends Pick<Attestation, "fingerprint" | "files"> {
  readonly summary: Summary;
  readonly edits: readonly Edit[];
}

async function check(
  file: SourceFile,
  expected: string | undefined,
  translator: i18n,
): Promise<Accepted | { reason: string }> {
  const result = await showProgress(translator, (onProgress) =>
    orRejected(async () => {
      const unpacked = await unpackProject(file);
      return { ...(await verifyPlan(unpacked, onProgress)), edits: unpacked.work.project.edits };
    }),
  );
  if ("problem" in result) return { reason: describeProjectProblem(result.problem, translator) };
  const { fingerprint, files } = result.attestation;
  if (expected !== undefined && expected !== fingerprint)
    return { reason: translator.t("persistence:audit.otherFingerprint", { fingerprint }) };
  return {
    summary: summarise(result.input, result.solved, translator),
    fingerprint,
    files,
    edits: result.edits,
  };
}

function readableVerdict({ summary, fingerprint, files, edits }: Accepted, translator: i18n): string {
  const t = translator.getFixedT(null, "persistence");
  return [
    readableSummary(summary, translator),
    "",
    t("audit.verdict"),
    "",
    `${t("audit.files")}:`,
    ...files.map(({ name, sha256 }) => `${sha256}  ${printable(name)}`),
    ...(edits.length > 0 ? ["", t("audit.edits", { count: edits.length })] : []),
    ...edits.map((edit) => `  ${printable(describeEdit(edit, translator))}`),
    "",
    `${t("audit.fingerprint")}: ${fingerprint}`,
  ].join("\n");
}
