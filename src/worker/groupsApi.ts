import type { GroupFilter } from "../analysis/groups/groupFilter";
import { groupingIdOf, groupingOf } from "../analysis/groups/grouping";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { describeFilter, describeGroup } from "../wording/describeGroups";
import type { Language } from "../wording/translator";
import { translatorFor, type Session } from "./session";
import { searchPattern } from "./table/matchRows";

const MOST_LISTED = 50;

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

  filterInWords(filter: GroupFilter, language: Language): string {
    return describeFilter(this.loaded, filter, translatorFor(language));
  }

  private get loaded(): Ledger {
    return this.session.shown.run.loaded.ledger;
  }
}
