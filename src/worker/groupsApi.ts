import type { GroupFilter } from "../analysis/groups/groupFilter";
import { groupingBy, groupingIdOf, groupingOf, makesFewGroups } from "../analysis/groups/grouping";
import type { GroupRef } from "../analysis/whatIf/edit";
import { groupRef } from "../analysis/whatIf/groupRef";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { groupGains, groupOverview, type GroupOverview, type GroupRequest } from "../tables/groupOverview";
import type { GroupGains } from "../wording/describeGroupGains";
import { describeFilter, describeGroup } from "../wording/describeGroups";
import type { Language } from "../wording/translator";
import { translatorFor, type Session } from "./session";
import { searchPattern } from "./table/matchRows";

const MOST_LISTED = 50;
const SHORTCUT_GROUPS = 4;

/** The first groups of a grouping, in their order. */
export interface Shortcuts {
  readonly by: string;
  readonly names: readonly string[];
}

export interface FoundGroups {
  /** The largest first. */
  readonly listed: readonly { readonly group: number; readonly label: string; readonly members: number }[];
  /** How many more match. */
  readonly more: number;
}

/** Groups of enterprises. `by` is the id of a grouping. */
export class GroupsApi {
  constructor(private readonly session: Session) {}

  groupingId(by: string): string {
    return groupingIdOf(this.loaded, by);
  }

  prepare(by: string): void {
    groupingOf(this.loaded, by);
  }

  find(by: string, search: string, language: Language): FoundGroups {
    const { id, names, groupOf } = groupingOf(this.loaded, by);
    const labelOf = (group: number): string => describeGroup(id, names[group], translatorFor(language));
    const pattern = searchPattern(search);
    const found = rowsWhere(names.length, (group) => pattern.test(names[group] || labelOf(group)));
    const members = new Int32Array(names.length);
    for (const group of groupOf) members[group]++;
    const listed = Array.from(found.subarray(0, MOST_LISTED), (group) => ({
      group,
      label: labelOf(group),
      members: members[group],
    }));
    return { listed, more: found.length - listed.length };
  }

  overview(request: GroupRequest): GroupOverview {
    return groupOverview(this.session.shown.solved, request);
  }

  gains(filter: GroupFilter): GroupGains {
    return groupGains(this.session.shown.solved, filter);
  }

  /** The largest groups of the next attribute, which a question is likely to be about. */
  shortcuts(by: string): Shortcuts | null {
    const { loaded } = this;
    const current = groupingIdOf(loaded, by);
    const next = loaded.enterprises.attributes?.find(
      (each) => each.header !== current && makesFewGroups(loaded, each),
    );
    if (!next) return null;
    return {
      by: next.header,
      names: groupingBy(loaded, next).names.slice(0, SHORTCUT_GROUPS).filter(Boolean),
    };
  }

  /** How an edit names these groups. */
  ref({ by, groups }: GroupFilter): GroupRef {
    return groupRef(this.loaded, by, groups);
  }

  filterInWords(filter: GroupFilter, language: Language): string {
    return describeFilter(this.loaded, filter, translatorFor(language));
  }

  private get loaded(): Ledger {
    return this.session.shown.run.loaded.ledger;
  }
}
