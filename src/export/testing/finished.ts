import { CycleList } from "../../analysis/cycles/cycleList";
import { participantsOf } from "../../analysis/participation";
import { accepted, type Files } from "../../import/testing/read";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { solve } from "../../models/solve";
import { createTranslator } from "../../wording/translator";
import { Outputs } from "../outputs";
import { NO_PARTICULARS } from "../particulars";
import { bytesOf, streamedBytes } from "./contents";

/** Solves a ledger, and orders files from the result. */
export function finish(
  loaded,
  { settings = {}, editsOf = () => [], language = "en", particulars = {} } = {},
) {
  const all = { ...DEFAULT_SETTINGS, ...settings };
  const edits = editsOf(loaded.ledger);
  const { ledger, effects, exclusions } = participantsOf(loaded.ledger, all, edits);
  const outcome = solve(ledger, all);
  if (outcome.status !== "optimal") throw new Error(outcome.status);
  const source = {
    ledger: loaded.ledger,
    report: loaded.report ?? { notices: [] },
  };
  const run = { loaded: source, ledger, edits, effects, exclusions, settings: all, outcome };
  const outputs = new Outputs(run, ({ outcome: { plan } }) => {
    const cycles = new CycleList(ledger, plan);
    cycles.cut();
    return cycles;
  });
  const heading = { particulars: { ...NO_PARTICULARS, ...particulars }, fictional: false };
  const head = outputs.documentContext(heading, createTranslator(language));
  const file = (order) => outputs.file(order, head);
  const chunks = (order) => file(order).chunks;
  const text = (order) => bytesOf(chunks(order)).toString();
  const bytes = (order) => streamedBytes(chunks(order));
  const statement = (name: string) =>
    text({ kind: "statement", enterprise: ledger.enterprises.key.indexOf(name) });
  return { run, ledger, outcome, outputs, head, file, chunks, bytes, text, statement };
}

export async function finished(files: Files, options = {}) {
  return finish(await accepted(files, options["said"]), options);
}
