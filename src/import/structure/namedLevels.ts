// A report's header may name levels that are neither the counterparty nor its contracts: a tax id, or the owner's firm.
import { isBareTaxId, type Level } from "../layout/reportLevels";
import { isAccountRow } from "./candidates";
import type { Tree } from "./findTree";

/** The row that names a leaf's tax id or firm, among the leaf and those above it. Undefined if none does. */
export function rowOfLevel(
  tree: Tree,
  leaf: number,
  level: Extract<Level, "taxId" | "enterprise">,
): number | undefined {
  const { survey } = tree;
  const levels = survey.table.layout.levels.filter((each) => each !== "account");
  if (!levels.includes(level)) return undefined;
  const holder = tree.partyOf(leaf, 0);
  const path = [...tree.ancestorsOf(leaf), leaf].filter((row) => !isAccountRow(survey, row));
  if (level === "taxId")
    return path.find((row) => row !== holder && isBareTaxId(survey.labels[survey.names[0][row]].text));
  const steps = levels.indexOf(level) - levels.indexOf("counterparty");
  // Groups of counterparties may stand between a firm and the counterparty.
  const at = steps < 0 ? levels.indexOf(level) : path.indexOf(holder) + steps;
  return path[at] === holder ? undefined : path.at(at);
}
