import type { i18n } from "i18next";
import type { z } from "zod";
import { printable } from "../wording/printable";

/** Why saved work is not opened, or a certified plan not accepted. */
export type ProjectProblem =
  | { readonly code: "damaged" | "notAlone" | "notCertified" | "otherInputs" | "unreadableInputs" }
  | { readonly code: "newer"; readonly version: number; readonly known: number }
  | { readonly code: "tooLarge"; readonly megabytes: number }
  | { readonly code: "missing" | "altered" | "added"; readonly part: string }
  | { readonly code: "invalid"; readonly place: string }
  | { readonly code: "unproved"; readonly detail: string }
  | { readonly code: "wrongEdition"; readonly edition: number; readonly detail: string }
  | {
      readonly code: "wrongFigure";
      readonly figure: string;
      readonly stated: string;
      readonly actual: string;
    }
  | { readonly code: "wrongTable"; readonly part: string; readonly line: number };

export interface Rejected {
  readonly status: "rejected";
  readonly problem: ProjectProblem;
}

/** Carries a problem up to a shell, where `orRejected` turns it into data. */
export class ProjectError extends Error {
  constructor(readonly problem: ProjectProblem) {
    super(problem.code);
  }
}

export async function orRejected<T>(work: () => Promise<T>): Promise<T | Rejected> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ProjectError) return { status: "rejected", problem: error.problem };
    throw error;
  }
}

export function isRejected(answer: object): answer is Rejected {
  return "status" in answer && answer.status === "rejected";
}

export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  throw new ProjectError(path.length > 0 ? { code: "invalid", place: path.join(".") } : { code: "damaged" });
}

export function describeProjectProblem({ code, ...values }: ProjectProblem, translator: i18n): string {
  // The types cannot link each code to its own values, so the tests format every problem.
  const text = translator.t(`persistence:problem.${code}` as "persistence:problem.damaged", {
    replace: values,
  });
  return printable(text);
}
