import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { NO_SNAPSHOT } from "../../project/snapshot/snapshot";
import { Api } from "../api";
import { ALL_ROWS } from "../table/query";

/** The worker's API over a ledger written out in a test, solved once. */
export async function solvedApi(tables: Tables, settings = {}) {
  const api = new Api();
  api["session"].load({
    input: { kind: "ledger", ledger: ledgerOf(tables) },
    report: { notices: [], tables: [] },
  });
  let id = 0;
  const solve = (changed = {}, edits = [], shownId = id) =>
    api.round.solve(
      { id: ++id, shownId, settings: { ...DEFAULT_SETTINGS, ...changed }, edits },
      NO_SNAPSHOT,
      () => {},
    );
  const request = (name, query = {}, language = "en") => ({
    name,
    language,
    query: { ...ALL_ROWS, ...query },
  });
  const page = (name, query = {}, start = 0, size = 50) => api.tables.page(request(name, query), start, size);
  const rows = (name, query = {}) =>
    page(name, query).rows.map(({ cells }) => cells.map(({ text }) => text).join("|"));
  await solve(settings);
  return { api, solve, request, page, rows };
}
