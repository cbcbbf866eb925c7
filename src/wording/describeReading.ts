import type { i18n } from "i18next";
import type { Notice, Problem, Question } from "../import/messages";

export function describeNotice(notice: Notice, translator: i18n): string {
  return `${translator.language}: ${JSON.stringify(notice)}`;
}

export function describeQuestion(question: Question, translator: i18n): string {
  return `${translator.language}: ${JSON.stringify(question)}`;
}

export function describeProblem(problem: Problem, translator: i18n): string {
  return `${translator.language}: ${JSON.stringify(problem)}`;
}
