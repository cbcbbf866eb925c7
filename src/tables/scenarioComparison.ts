// Scenarios side by side, for the page, the slides and the report.
import type { i18n } from "i18next";
import { foldGroups } from "../analysis/groups/foldGroups";
import { groupingOf } from "../analysis/groups/grouping";
import { participantsOf } from "../analysis/participation";
import { highest } from "../analysis/sorting";
import type { ScenarioFigures } from "../analysis/studies/scenarioFigures";
import { countMissing } from "../analysis/whatIf/applyEdits";
import { editKey } from "../analysis/whatIf/edit";
import { originalRow } from "../ledger/debts";
import { sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { sumUnits } from "../ledger/money";
import type { Totals } from "../models/outcome";
import { chooseModel } from "../models/settings";
import { describeDifferences } from "../wording/describeDecisions";
import { describeGrouping, describeGroupRow } from "../wording/describeGroups";
import { createFormat } from "../wording/format";
import type { Run } from "./run";

export interface ScenarioEntry extends Pick<Run, "settings" | "edits"> {
  readonly name: string;
  /** Null if it has no plan, and absent while it is being solved. */
  readonly figures?: ScenarioFigures | null;
}

export interface ComparisonRequest {
  readonly entries: readonly ScenarioEntry[];
  /** The place of the entry that the others are measured from. */
  readonly base: number;
  /** The id of a grouping. Null compares the enterprises that differ most. */
  readonly by: string | null;
}

export interface ComparedScenario {
  readonly name: string;
  /** What sets it apart from the others, in words. */
  readonly differences: readonly string[];
  /** It has the what-ifs of the base. */
  readonly isLikeBase: boolean;
  /** Its total and its remainder are of the common total. */
  readonly totals?: Totals | null;
}

export interface ComparedPart {
  readonly label: string;
  /** Its share of the common total. */
  readonly owes: number;
  /** For each scenario. Null where that has no figures. */
  readonly cleared: readonly (number | null)[];
}

export interface ScenarioComparison {
  /** All the debt that takes part under the settings of any scenario, whatever their edits leave out. */
  readonly total: number;
  readonly base: number;
  readonly scenarios: readonly ComparedScenario[];
  /** What the parts are. They add up to the totals. */
  readonly partsBy: string;
  readonly parts: readonly ComparedPart[];
}

const MOST_PARTS = 12;

export function compareScenarios(
  loaded: Ledger,
  { entries, base, by }: ComparisonRequest,
  translator: i18n,
): ScenarioComparison {
  const owes = commonDebt(loaded, entries);
  const total = sumUnits(owes);
  const format = createFormat(translator.language, loaded.decimals);
  const described = entries.map((entry) => ({ ...entry, model: chooseModel(loaded, entry.settings) }));
  const editsOf = (place: number): string => entries[place].edits.map(editKey).sort().join();
  const missingIn = (place: number): string[] => {
    const missing = countMissing(loaded, entries[place].edits);
    return missing > 0 ? [translator.t("selection:missing", { total: missing })] : [];
  };
  const scenarios = described.map(({ name, figures }, place) => ({
    name,
    differences: [
      ...describeDifferences(described[place], described, format, translator),
      ...missingIn(place),
    ],
    isLikeBase: editsOf(place) === editsOf(base),
    totals: figures && { ...figures.totals, total, remaining: total - figures.totals.cleared },
  }));

  const { title, labels, partOf } =
    by === null ? byEnterprise(loaded, entries, owes, translator) : byGroup(loaded, by, translator);
  const sums = (amounts: Float64Array): Float64Array => sumByKey(partOf, amounts, labels.length);
  const [owed, cleared] = [sums(owes), entries.map(({ figures }) => figures && sums(figures.paid))];
  const parts = labels
    .map((label, part) => ({ label, owes: owed[part], cleared: cleared.map((each) => each?.[part] ?? null) }))
    .filter((part) => part.owes > 0 || part.cleared.some(Boolean));
  return { total, base, scenarios, partsBy: title, parts };
}

/** By enterprise. A later cut-off or fewer debts cannot then make one share look better than another. */
function commonDebt(loaded: Ledger, entries: readonly ScenarioEntry[]): Float64Array {
  const taking = new Float64Array(loaded.debts.count);
  const scopes = new Map(
    entries.map(({ settings: { cutOff, maxAge, confirmedOnly } }) => [
      [cutOff, maxAge, confirmedOnly].join(),
      { cutOff, maxAge, confirmedOnly },
    ]),
  );
  for (const scope of scopes.values()) {
    const { debts } = participantsOf(loaded, scope, []).ledger;
    debts.amount.forEach((units, debt) => {
      const row = originalRow(debts, debt);
      taking[row] = Math.max(taking[row], units);
    });
  }
  return sumByKey(loaded.debts.debtor, taking, loaded.enterprises.count);
}

interface Partition {
  readonly title: string;
  readonly labels: readonly string[];
  readonly partOf: Int32Array;
}

function byGroup(loaded: Ledger, by: string, translator: i18n): Partition {
  const { id, names, groupOf } = groupingOf(loaded, by);
  const parts = foldGroups([...names.keys()], MOST_PARTS);
  const places = new Map(parts.flatMap((groups, part) => groups.map((group) => [group, part])));
  const labelOf = (groups: number[]): string =>
    describeGroupRow(id, { groups, name: groups.length > 1 ? null : names[groups[0]] }, translator);
  return {
    title: describeGrouping(id, translator),
    labels: parts.map(labelOf),
    partOf: groupOf.map((group) => places.get(group) ?? 0),
  };
}

/** Those whose figures differ most between the scenarios, or else owe most, and then all the others. */
function byEnterprise(
  { enterprises }: Ledger,
  entries: readonly ScenarioEntry[],
  owes: Float64Array,
  translator: i18n,
): Partition {
  const plans = entries.flatMap(({ figures }) => (figures ? [figures.paid] : []));
  const spreads = owes.map((_, row) => {
    const paid = plans.map((each) => each[row]);
    return Math.max(...paid) - Math.min(...paid);
  });
  const named = [...new Set([...highest(spreads, MOST_PARTS), ...highest(owes, MOST_PARTS)])].slice(
    0,
    MOST_PARTS,
  );
  const partOf = new Int32Array(enterprises.count).fill(named.length);
  named.forEach((enterprise, part) => (partOf[enterprise] = part));
  return {
    title: translator.t("page:columns.enterprise"),
    labels: [
      ...named.map((enterprise) => enterprises.name[enterprise]),
      translator.t("decisions:scenarios.others"),
    ],
    partOf,
  };
}
