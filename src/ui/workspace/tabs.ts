import type { ComponentType } from "react";
import { MODELS, settlesDebts } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { LoansTab } from "../credit/LoansTab";
import { CyclesTab } from "../cycles/CyclesTab";
import { DataTab } from "../data/DataTab";
import { EnterprisesTab } from "../enterprise/EnterprisesTab";
import { HistoryTab } from "../history/HistoryTab";
import { NetworkTab } from "../network/NetworkTab";
import { OverviewTab } from "../overview/OverviewTab";
import { BarterTab, ExcludedTab, FlowsTab, NewDebtsTab, OffsetsTab } from "../results/TableTabs";
import { SignaturesTab } from "../signing/SignaturesTab";
import type { TabId } from "../state/view";
import { ChangesTab } from "../whatif/ChangesTab";
import { MatchingTab } from "../matching/MatchingTab";

interface TabDefinition {
  readonly id: TabId;
  readonly Panel: ComponentType<{ result: RunSummary }>;
  readonly applies: (result: RunSummary, hasPast: boolean) => boolean;
}

const hasLedger = ({ model }: RunSummary): boolean => model !== "circulation";

const PLAN_TABS: readonly TabDefinition[] = [
  { id: "overview", Panel: OverviewTab, applies: hasLedger },
  { id: "network", Panel: NetworkTab, applies: hasLedger },
  { id: "cycles", Panel: CyclesTab, applies: hasLedger },
  { id: "offsets", Panel: OffsetsTab, applies: ({ model }) => settlesDebts(model) },
  { id: "loans", Panel: LoansTab, applies: ({ model }) => MODELS[model].loans },
  { id: "barter", Panel: BarterTab, applies: ({ model }) => MODELS[model].barter },
  { id: "newDebts", Panel: NewDebtsTab, applies: ({ model }) => model === "redistribution" },
  { id: "flows", Panel: FlowsTab, applies: ({ model }) => model === "circulation" },
  { id: "enterprises", Panel: EnterprisesTab, applies: hasLedger },
  { id: "matching", Panel: MatchingTab, applies: ({ holds }) => holds.silent !== null },
  { id: "excluded", Panel: ExcludedTab, applies: ({ excluded }) => excluded.length > 0 },
  { id: "signatures", Panel: SignaturesTab, applies: ({ standing }) => standing !== null },
  { id: "changes", Panel: ChangesTab, applies: (result) => hasLedger(result) && result.previous !== null },
  {
    id: "history",
    Panel: HistoryTab,
    applies: (result, hasPast) => hasLedger(result) && (hasPast || result.standing !== null),
  },
];

/** `hasPast`: earlier rounds have led to this one. */
export function tabsFor(result: RunSummary, hasPast: boolean): TabDefinition[] {
  const planTabs =
    result.outcome.status === "optimal" ? PLAN_TABS.filter((tab) => tab.applies(result, hasPast)) : [];
  return [...planTabs, { id: "data", Panel: DataTab, applies: () => true }];
}
