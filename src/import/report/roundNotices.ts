import type { ReadTable } from "../entries/readTable";
import { holdsDebts } from "../layout/inputTable";
import type { Notice } from "../messages";
import type { Register } from "../register/register";
import type { WhoIsWho } from "../register/whoIsWho";

/** What is worth saying about the tables taken together. */
export function roundNotices(
  tables: readonly ReadTable[],
  register: Register,
  { knownAfter, possibleDuplicates }: WhoIsWho,
  decimals: number,
): Notice[] {
  const { parties } = register;
  const notices = unmatched(tables, register, knownAfter);
  if (decimals === 0) notices.push({ code: "wholeUnits" });
  else if (tables.some(({ tally }) => tally.money.decimals > decimals))
    notices.push({ code: "fewerDecimals", decimals });

  const spelling = parties.spellings.at(0);
  if (spelling)
    notices.push({
      code: "spellings",
      count: parties.spellings.length,
      value: spelling.name,
      other: spelling.spelling,
    });
  for (const [code, pairs] of [
    ["merged", [...parties.merged]],
    ["possibleDuplicates", possibleDuplicates],
  ] as const)
    if (pairs.length > 0)
      notices.push({ code, count: pairs.length, value: pairs[0][0].name, other: pairs[0][1].name });
  return notices;
}

/** Tables of debts are read first and goods next, so whatever is new after them matches none of their rows. */
function unmatched(
  tables: readonly ReadTable[],
  { parties, sideTables }: Register,
  knownAfter: readonly number[],
): Notice[] {
  const lastOfDebts = tables.findLastIndex(holdsDebts);
  const lastMain =
    lastOfDebts >= 0 ? lastOfDebts : tables.findLastIndex(({ layout }) => layout.kind === "goods");
  // What is carried was checked in its own round, and its debts or goods may be gone by now.
  const isNew = ({ answers }: ReadTable): boolean => answers.earlier !== "carried";
  const names = tables.flatMap((table, i) =>
    lastMain >= 0 && i > lastMain && isNew(table)
      ? parties.names.slice(knownAfter[i - 1], knownAfter[i])
      : [],
  );
  const hasNewRoutes = tables.some((table) => table.layout.kind === "routes" && isNew(table));
  const traded = new Set([...sideTables.supply, ...sideTables.demand].map(({ good }) => good));
  const routed = new Set([...sideTables.routes.values()].map(({ good }) => good));
  const goods = sideTables.goods.names.filter(
    (_, good) => hasNewRoutes && routed.has(good) && !traded.has(good),
  );
  return (
    [
      ["unmatchedNames", names],
      ["unmatchedGoods", goods],
    ] as const
  )
    .filter(([, list]) => list.length > 0)
    .map(([code, list]) => ({ code, count: list.length, value: list[0] }));
}
