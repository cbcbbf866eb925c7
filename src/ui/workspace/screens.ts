import type { ComponentType } from "react";
import { MODELS, settlesDebts } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { FlowsTab, NetworkCost, NetworkSize } from "../bareNetwork/BareNetwork";
import { LoansTab } from "../credit/LoansTab";
import { CyclesTab } from "../cycles/CyclesTab";
import { DataTab } from "../data/DataTab";
import { DecisionsTab } from "../decisions/DecisionsTab";
import { EnterprisesTab } from "../enterprise/EnterprisesTab";
import type { HeadlineParts } from "../headline/Headline";
import { HistoryTab } from "../history/HistoryTab";
import { EditionMark } from "../issuing/EditionStatus";
import { NetworkTab } from "../network/NetworkTab";
import { OverviewTab } from "../overview/OverviewTab";
import { HideNamesButton } from "../present/HiddenNames";
import { PresentButton } from "../present/Presentation";
import { BarterTab, NewDebtsTab, OffsetsTab } from "../results/TableTabs";
import { SignaturesTab } from "../signing/SignaturesTab";
import { useRecord } from "../state/record";
import { Figures, ShareBar } from "../headline/Figures";
import { Scope } from "../headline/Scope";
import { useView, type TabId } from "../state/view";
import { ChangesTab } from "../whatif/ChangesTab";
import { MatchingTab } from "../matching/MatchingTab";

interface TabDefinition {
  readonly id: TabId;
  readonly Panel: ComponentType<{ result: RunSummary }>;
  /** It shows the files or the signers themselves, so labels cannot stand in. */
  readonly needsNames?: true;
}

interface PlanTab extends TabDefinition {
  /** `hasPast`: earlier rounds have led to this one. */
  readonly applies?: (result: RunSummary, hasPast: boolean) => boolean;
}

const LEDGER_TABS: readonly PlanTab[] = [
  { id: "overview", Panel: OverviewTab },
  { id: "network", Panel: NetworkTab },
  { id: "cycles", Panel: CyclesTab },
  { id: "offsets", Panel: OffsetsTab, applies: ({ model }) => settlesDebts(model) },
  { id: "loans", Panel: LoansTab, applies: ({ model }) => MODELS[model].loans },
  { id: "barter", Panel: BarterTab, applies: ({ model }) => MODELS[model].barter },
  { id: "newDebts", Panel: NewDebtsTab, applies: ({ model }) => model === "redistribution" },
  { id: "enterprises", Panel: EnterprisesTab },
  { id: "decisions", Panel: DecisionsTab },
  { id: "matching", Panel: MatchingTab, applies: ({ holds }) => holds.silent !== null },
  { id: "signatures", Panel: SignaturesTab, needsNames: true, applies: ({ standing }) => standing !== null },
  { id: "changes", Panel: ChangesTab, applies: ({ baseline }) => baseline !== null },
  {
    id: "history",
    Panel: HistoryTab,
    applies: ({ standing }, hasPast) => hasPast || standing !== null,
  },
];

/** The parts of the workspace that a ledger and a bare network do not share. */
interface Screens extends HeadlineParts {
  readonly tabs: readonly PlanTab[];
  readonly actions: readonly ComponentType<{ result: RunSummary }>[];
  /** Its plan can be issued and signed. */
  readonly hasParties: boolean;
}

const LEDGER_SCREENS: Screens = {
  tabs: LEDGER_TABS,
  actions: [HideNamesButton, PresentButton],
  hasParties: true,
  Figures,
  Scope,
  ShareBar,
  EditionMark,
};

const NETWORK_SCREENS: Screens = {
  tabs: [{ id: "flows", Panel: FlowsTab }],
  actions: [],
  hasParties: false,
  Figures: NetworkCost,
  Scope: NetworkSize,
};

export function screensOf(result: RunSummary | null): Screens {
  return result?.model === "circulation" ? NETWORK_SCREENS : LEDGER_SCREENS;
}

/** The tabs that a result has, and the one that is open. Only the first has the headline in full. */
export function useTabs(result: RunSummary): {
  tabs: TabDefinition[];
  open: TabDefinition;
  isFirst: boolean;
} {
  const wanted = useView((view) => view.tab);
  const hasPast = useRecord(({ series }) => series.length > 0);
  const all = screensOf(result).tabs;
  const planTabs =
    result.outcome.status === "optimal" ? all.filter((tab) => tab.applies?.(result, hasPast) ?? true) : [];
  const tabs: TabDefinition[] = [...planTabs, { id: "data", Panel: DataTab, needsNames: true }];
  const open = tabs.find((tab) => tab.id === wanted) ?? tabs[0];
  return { tabs, open, isFirst: open === tabs[0] };
}
