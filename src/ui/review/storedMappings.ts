import { answersSchema, type Answers } from "../../import/answers";
import { headerSignature } from "../../import/layout/headers";
import type { ReadingReport } from "../../import/reading";
import type { Sources } from "../../project/project";
import { usePreferences } from "../state/preferences";

const KEY = "scontra.mappings";
const MOST_KEPT = 100;

/** These serve the next files even when nothing may be stored. */
let ofThisVisit: Answers["remembered"] = {};

/** Adds the mappings made on this computer before. Those that fit become part of the answers, so a saved project needs no store. */
export function withStoredMappings({ files, answers }: Sources): Sources {
  return {
    files,
    answers: { ...answers, remembered: { ...stored(), ...ofThisVisit, ...answers.remembered } },
  };
}

/** Remembers each mapping that the user made for a table with a header. */
export function rememberMappings({ files, answers }: Sources, report: ReadingReport): Sources {
  const made: Answers["remembered"] = {};
  for (const { name, headerLine, headers, used } of report.tables) {
    const { kind, columns, referenceColumns } = { ...answers.tables[name] };
    if (used && headerLine > 0 && kind) made[headerSignature(headers)] = { kind, columns, referenceColumns };
  }
  ofThisVisit = { ...ofThisVisit, ...made };
  if (Object.keys(made).length > 0 && usePreferences.getState().saving === "on")
    store({ ...stored(), ...made });
  return { files, answers: { ...answers, remembered: { ...answers.remembered, ...made } } };
}

function stored(): Answers["remembered"] {
  try {
    return answersSchema.shape.remembered.parse(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return {};
  }
}

function store(mappings: Answers["remembered"]): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(Object.fromEntries(Object.entries(mappings).slice(-MOST_KEPT))));
  } catch {
    // With storage blocked, a mapping still holds until the page is closed.
  }
}
