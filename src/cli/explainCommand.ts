import type { Command } from "commander";
import type { i18n } from "i18next";
import { isTieWithinPair, type Explanation } from "../analysis/why/explain";
import { explainLoaded, type Outside } from "../round/why";
import { isNetworkRun } from "../tables/bareNetwork";
import { hasPlan } from "../tables/run";
import { describeWhy } from "../wording/describeWhy";
import { describeSolveProblem } from "../wording/describeSolving";
import { createFormat, type Format } from "../wording/format";
import { printable } from "../wording/printable";
import { createTranslator, type Language } from "../wording/translator";
import { CommandError, EXIT } from "./exit";
import { collect, languageOption } from "./options";
import { print } from "./output";
import { addSolving } from "./solveCommand";
import { describeObstacle } from "./summary";
import { soleDebt } from "./withoutOptions";

export function addExplainCommand(program: Command): void {
  const command = program
    .command("explain")
    .description("say why a debt is not cleared in full")
    .argument("<files...>", "the files of the round, as for solve")
    .requiredOption("--debt <id>", "the debt, by its id or else its document; can be repeated", collect);
  const open = addSolving(command);
  command
    .optionsGroup("Output:")
    .option("--json", "print a list with the reason for each debt")
    .addOption(languageOption("the language of the answers"))
    .action(async () => {
      const {
        debt: ids,
        json,
        language,
      } = command.opts<{ debt: string[]; json?: true; language: Language }>();
      const translator = createTranslator(language);
      const { run } = await open(translator);
      const { outcome } = run;
      if (outcome.status === "refused")
        throw new CommandError(describeSolveProblem(outcome.problem, translator));
      if (isNetworkRun(run)) throw new CommandError(translator.t("terminal:bareNetwork", { flag: "--debt" }));
      if (!hasPlan(run)) throw new CommandError(describeObstacle(run, translator), EXIT.infeasible);

      const { ledger } = run.loaded;
      const format = createFormat(language, ledger.decimals);
      const answers = ids.map((id) => {
        const debt = soleDebt(ledger, "--debt", id, translator);
        const found = explainLoaded(run, debt);
        const ofPair =
          found.reason !== "outside" && isTieWithinPair(found) ? [explainLoaded(run, debt, true)] : [];
        return {
          debt: id,
          reason: found.reason,
          loss: "loss" in found ? found.loss : null,
          ...("rule" in found && { rule: found.rule }),
          message: [found, ...ofPair]
            .flatMap((each) => inWords(id, each, format, translator))
            .map(printable)
            .join("\n"),
        };
      });
      print(json ? JSON.stringify(answers) : answers.map(({ message }) => message).join("\n\n"));
    });
}

function inWords(id: string, found: Explanation | Outside, format: Format, translator: i18n): string[] {
  if (found.reason === "outside") {
    const reason = found.exclusion && translator.t(`documents:workbook.terms.${found.exclusion}`);
    return [reason ? translator.t("why:outside", { id, reason }) : translator.t("why:noSetOff", { id })];
  }
  const { facts, name, sentences, stepsTitle, steps, moreSteps } = describeWhy(found, format, translator);
  const listed = [...steps.map(({ text }) => text), moreSteps].filter(Boolean).map((line) => `  ${line}`);
  return [
    facts,
    [`${name}.`, ...sentences].join(" "),
    ...(listed.length > 0 ? [`${stepsTitle}:`, ...listed] : []),
  ];
}
