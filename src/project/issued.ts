// The editions of a round. They are only ever added to.
import { editKey, withEdit, type Edit } from "../analysis/whatIf/edit";
import { SETTING_NAMES } from "../models/settings";
import type { Choices, Edition, Issued, Project, Withdrawal } from "./project";

export function withWithdrawals({ settings, edits }: Choices, withdrawn: readonly Withdrawal[]): Choices {
  return { settings, edits: withdrawn.reduce<readonly Edit[]>(withEdit, edits) };
}

/** Those of the last edition. */
export function issuedChoices(issued: Issued): Choices {
  return withWithdrawals(
    issued,
    issued.editions.flatMap(({ withdrawn }) => withdrawn),
  );
}

/** The project with one more edition, which is then also its present plan. */
export function withEdition(project: Project, edition: Edition): Project {
  const { settings, edits, editions = [] } = { ...project, ...project.issued };
  const issued = { settings, edits, editions: [...editions, edition] };
  return { ...project, ...issuedChoices(issued), issued };
}

/** The edits of `tried` that `base` does not have. */
export function editsBeyond(base: Choices, tried: Choices): Edit[] {
  const known = new Set(base.edits.map(editKey));
  return tried.edits.filter((edit) => !known.has(editKey(edit)));
}

export function isWithdrawal(edit: Edit): edit is Withdrawal {
  return edit.kind.startsWith("leave-out");
}

/** What `tried` leaves out beyond an edition: nothing, if it is that edition. Null if it differs in any other way. */
export function withdrawalsBeyond(edition: Choices, tried: Choices): Withdrawal[] | null {
  const added = editsBeyond(edition, tried);
  const isSameOtherwise =
    (["model", ...SETTING_NAMES] as const).every((name) => edition.settings[name] === tried.settings[name]) &&
    editsBeyond(tried, edition).length === 0;
  return isSameOtherwise && added.every(isWithdrawal) ? added : null;
}

/** The edits that are being tried: all of them, until some are issued. */
export function whatIfEdits(project: Project): readonly Edit[] {
  return project.issued ? editsBeyond(issuedChoices(project.issued), project) : project.edits;
}
