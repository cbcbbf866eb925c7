import type { CycleList } from "../analysis/cycles/cycleList";
import { subjectOf } from "../analysis/cycles/cycleStory";
import type { Link } from "../analysis/cycles/planCirculation";
import type { LinkKind } from "../analysis/links";
import { moneyColumn } from "./ledgerColumns";
import { numberColumn, termColumn, textColumn, type Table } from "./table";

const KIND_NAMES: Record<LinkKind, string> = {
  debt: "debt",
  loan: "loan",
  cash: "cash",
  delivery: "delivery",
  newDebt: "new-debt",
};

const BANK = "(bank)";

interface Step extends Link {
  readonly cycle: number;
  readonly step: number;
}

/** One row for each step of each cycle found so far. `from` pays `to`, so a delivery goes from `to` to `from`. */
export function cyclesTable(list: CycleList): Table {
  const { ledger, circulation } = list;
  const key = (node: number): string => ledger.enterprises.key.at(node) ?? BANK;
  const at = rememberLast((index): Step => {
    const { cycle, step } = list.locate(index);
    const { group, row } = circulation.link(list.link(cycle, step));
    return { cycle, step, group, row };
  });
  return {
    name: "cycles",
    rowCount: list.stepCount,
    columns: [
      numberColumn("cycle", (index) => String(at(index).cycle + 1)),
      numberColumn("step", (index) => String(at(index).step + 1)),
      termColumn("kind", (index) => KIND_NAMES[at(index).group.kind]),
      textColumn("from", (index) => key(at(index).group.from[at(index).row])),
      textColumn("to", (index) => key(at(index).group.to[at(index).row])),
      moneyColumn(ledger, "amount", (index) => list.amount(at(index).cycle)),
      textColumn("debt_or_good", (index) => subjectOf(list, at(index))),
    ],
  };
}

/** The cells of a row are asked for one after another. */
function rememberLast<T>(find: (index: number) => T): (index: number) => T {
  let last: { index: number; found: T } | undefined;
  return (index) => {
    if (last?.index !== index) last = { index, found: find(index) };
    return last.found;
  };
}
