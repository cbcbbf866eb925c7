import { create } from "zustand";
import type { GroupFilter } from "../../analysis/groups/groupFilter";
import type { Focus } from "../../analysis/network/picture";
import type { Moment } from "../../analysis/network/arrows";
import { keepsEnterpriseNumbers } from "./onlyCorrected";
import { useProject } from "./project";
import { useRound } from "./round";

export type TabId =
  | "overview"
  | "decisions"
  | "network"
  | "cycles"
  | "offsets"
  | "loans"
  | "barter"
  | "newDebts"
  | "flows"
  | "enterprises"
  | "matching"
  | "signatures"
  | "changes"
  | "history"
  | "data";

export const DATA_LISTS = [
  "files",
  "notices",
  "rowNotes",
  "answers",
  "possibleDuplicates",
  "similarGoods",
  "merges",
  "spellings",
  "differences",
] as const;
export type DataList = (typeof DATA_LISTS)[number];

export const QUESTIONS = ["invitations", "refusals", "scenarios"] as const;
export type Question = (typeof QUESTIONS)[number];

/** Where the user is, and the one selection that tables, cycles and the network share. */
export interface View {
  readonly tab: TabId;
  readonly dataList: DataList;
  /** Of the Decisions tab. */
  readonly question: Question;
  /** The tab of the plan's own lines lists the debts outside the round in their place. */
  readonly showsOutside: boolean;
  readonly enterprise: number | null;
  readonly cycle: number | null;
  /** The Overview, the tables and the network all follow it. Their one grouping is among the particulars. */
  readonly filter: GroupFilter | null;
  /** Of the network. */
  readonly moment: Moment;
  /** The group that is open in the network. It holds only under the grouping and filter that it was opened in. */
  readonly opened: Focus | null;
}

const FIRST_VIEW: View = {
  tab: "overview",
  dataList: "files",
  question: "invitations",
  showsOutside: false,
  enterprise: null,
  cycle: null,
  filter: null,
  moment: "settled",
  opened: null,
};

export const useView = create<View>(() => FIRST_VIEW);

/** Enterprises and groups are numbered anew with each set of files, and cycles with each plan. */
const numbering = { files: Math.random(), plan: Math.random() };

interface HistoryEntry {
  readonly view: View;
  readonly numbering: typeof numbering;
}

/** Goes to a view that the Back button can return from. `replace` suits steps too small to return to. */
export function navigate(change: Partial<View>, { replace = false } = {}): void {
  const view = { ...useView.getState(), ...change };
  if (JSON.stringify(view) === JSON.stringify(useView.getState())) return;
  const entry: HistoryEntry = { view, numbering };
  history[replace ? "replaceState" : "pushState"](entry, "");
  useView.setState(view);
}

export function openFirstView(): void {
  navigate(FIRST_VIEW, { replace: true });
}

export function openEnterprise(enterprise: number): void {
  navigate({ tab: "enterprises", enterprise, cycle: null });
}

export function unselect(): void {
  navigate({ enterprise: null, cycle: null });
}

/** With nothing selected, since a selection fades the rest of the picture. */
export function openNetwork(moment: Moment): void {
  navigate({ tab: "network", moment, enterprise: null, cycle: null });
}

export function openNotices(): void {
  navigate({ tab: "data", dataList: "notices" });
}

export function followHistory(): void {
  history.replaceState(null, "");
  addEventListener("popstate", (event) => useView.setState(restored(event.state as HistoryEntry | null)));
  useProject.subscribe(({ sources }, before) => {
    if (sources === before.sources || keepsEnterpriseNumbers(sources, before.sources)) return;
    numbering.files = Math.random();
    navigate(sources.files.length > 0 ? { enterprise: null, filter: null, opened: null } : FIRST_VIEW, {
      replace: true,
    });
  });
  useRound.subscribe(({ result, saved }, before) => {
    // Hiding names gives a new result for the same plan, and saves nothing.
    if (result === before.result || (result && before.result && saved === before.saved)) return;
    numbering.plan = Math.random();
    navigate({ cycle: null }, { replace: true });
  });
}

function restored(entry: HistoryEntry | null): View {
  if (!entry) return FIRST_VIEW;
  return {
    ...FIRST_VIEW,
    ...entry.view,
    enterprise: entry.numbering.files === numbering.files ? entry.view.enterprise : null,
    filter: entry.numbering.files === numbering.files ? entry.view.filter : null,
    opened: entry.numbering.files === numbering.files ? entry.view.opened : null,
    cycle: entry.numbering.plan === numbering.plan ? entry.view.cycle : null,
  };
}
