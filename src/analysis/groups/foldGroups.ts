/** To fold so few groups would hide them and gain no room. */
const SLACK = 3;

/**
 * A row for each of the first `most` groups, and one last row for all the rest. The `kept` groups also get rows of
 * their own, up to as many again.
 */
export function foldGroups(
  groups: readonly number[],
  most: number,
  kept: readonly number[] = [],
): number[][] {
  const own = new Set([...groups.slice(0, most), ...kept.slice(0, most)]);
  const rest = groups.filter((group) => !own.has(group));
  if (rest.length <= SLACK) return groups.map((group) => [group]);
  return [...groups.filter((group) => own.has(group)).map((group) => [group]), rest];
}
