import { holdsDebts, type InputTable } from "../layout/inputTable";
import type { Notice } from "../messages";
import type { Register } from "../register/register";

/** What is worth saying about the tables taken together. */
export function roundNotices(register: Register): Notice[] {
  const { tables, decimals } = register;
  const notices = unmatched(register);
  if (decimals === 0) notices.push({ code: "wholeUnits" });
  else if (tables.some(({ tally }) => tally.money.decimals > decimals))
    notices.push({ code: "fewerDecimals", decimals });

  return notices;
}

/** Tables of debts are read first and goods next, so whatever is new after them matches none of their rows. */
function unmatched({ tables, roster, sideTables }: Register): Notice[] {
  const { knownAfter } = roster;
  const lastOfDebts = tables.findLastIndex(holdsDebts);
  const lastMain =
    lastOfDebts >= 0 ? lastOfDebts : tables.findLastIndex(({ layout }) => layout.kind === "goods");
  // What is carried was checked in its own round, and its debts or goods may be gone by now.
  const isNew = ({ answers }: InputTable): boolean => answers.earlier !== "carried";
  const names = tables.flatMap((table, i) =>
    lastMain >= 0 && i > lastMain && isNew(table) ? roster.names.slice(knownAfter[i - 1], knownAfter[i]) : [],
  );
  const hasNewRoutes = tables.some((table) => table.layout.kind === "routes" && isNew(table));
  const traded = new Set([...sideTables.supply, ...sideTables.demand].map(({ good }) => good));
  const routed = new Set(sideTables.routes.values().map(({ good }) => good));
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
