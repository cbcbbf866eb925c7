import { InvalidArgumentError, Option, type Command } from "commander";
import type { i18n } from "i18next";
import type { SourceFile } from "../import/reading";
import { verifyPlan, type Attestation } from "../project/file/certifiedPlan";
import { unpackProject } from "../project/file/projectFile";
import { describeKeepingProblem, orRejected, printable } from "../project/problems";
import { createTranslator, LANGUAGES, type Language } from "../wording/translator";
import { openFile } from "./disk";
import { Stop } from "./exit";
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
    .addOption(new Option("--language <code>", "the language of messages").choices(LANGUAGES).default("en"))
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
    if (options.json) console.log(JSON.stringify({ status: "rejected", verified: false, ...verdict }));
    throw new Stop(`${path}: ${verdict.reason}`);
  }
  console.log(options.json ? JSON.stringify(verdict) : readableVerdict(verdict, translator));
}

type Accepted = Summary & Omit<Attestation, "figures">;

async function check(
  file: SourceFile,
  expected: string | undefined,
  translator: i18n,
): Promise<Omit<Accepted, "reason"> | { reason: string }> {
  const result = await showProgress(translator, (onProgress) =>
    orRejected(async () => verifyPlan(await unpackProject(file), onProgress)),
  );
  if ("problem" in result) return { reason: describeKeepingProblem(result.problem, translator) };
  const { fingerprint, files, edits } = result.attestation;
  if (expected !== undefined && expected !== fingerprint)
    return { reason: translator.t("keeping:audit.otherFingerprint", { fingerprint }) };
  return { ...summarise(result.input, result.solved, translator), fingerprint, files, edits };
}

function readableVerdict(accepted: Accepted, translator: i18n): string {
  const t = translator.getFixedT(null, "keeping");
  return [
    readableSummary(accepted, translator),
    "",
    t("audit.verdict"),
    "",
    `${t("audit.files")}:`,
    ...accepted.files.map(({ name, sha256 }) => `${sha256}  ${printable(name)}`),
    ...(accepted.edits > 0 ? [t("audit.edits", { count: accepted.edits })] : []),
    "",
    `${t("audit.fingerprint")}: ${accepted.fingerprint}`,
  ].join("\n");
}
