import { NO_ANSWERS } from "../../import/answers";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { NO_SNAPSHOT } from "../../project/snapshot/snapshot";
import { quietly } from "../../round/testing/rounds";
import { Api } from "../api";

/** The worker's API over files written out in a test. As the page does, it reads them again after each correction. */
export async function readApi(texts: Record<string, string>, { settings = {}, answers = {} } = {}) {
  const api = new Api();
  const files = Object.entries(texts).map(([name, text]) => ({ name, blob: new Blob([text]) }));
  const round = { sources: { files, answers: { ...NO_ANSWERS, ...answers } }, report: null, summary: null };
  const corrections = () => round.sources.answers.corrections ?? [];
  let id = 0;

  async function solve(edits = []) {
    const request = { id: ++id, shownId: null, settings: { ...DEFAULT_SETTINGS, ...settings }, edits };
    round.summary = await api.round.solve(request, NO_SNAPSHOT, quietly);
  }
  async function read() {
    const reading = await api.round.read(round.sources, NO_SNAPSHOT, "load", quietly);
    if (!reading.isUsable)
      throw new Error(JSON.stringify(reading.questions ?? reading.report?.doubts ?? reading));
    round.report = reading.report;
    await solve();
  }
  /** A party is given as typed text. Returns the fault, if there is one. */
  async function correct(place, { debtor, creditor, ...change }) {
    const { draft } = api.corrections.form({ place }, corrections());
    const typed = (text, kept) => (text === undefined ? kept : { text, known: null, taxId: "" });
    const parties = { debtor: typed(debtor, draft.debtor), creditor: typed(creditor, draft.creditor) };
    const result = api.corrections.apply(place, { ...draft, ...change, ...parties }, corrections());
    if (result.fault) return result.fault;
    round.sources = { files, answers: { ...round.sources.answers, ...result } };
    await read();
    return null;
  }
  const trail = (place) => api.trail.debt(place, round.sources, "en");
  const entries = (place) =>
    trail(place).entries.map(({ role, table, line, amount }) => `${role} ${table}:${line} ${amount}`);
  await read();
  return { api, round, corrections, solve, correct, trail, entries };
}

export const offset = (row: number) => ({ table: "offsets", row });
