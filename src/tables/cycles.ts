// The screen has a row for each cycle, and the file a row for each step. Both hold the cycles found so far.
import type { CycleList } from "../analysis/cycles/cycleList";
import { subjectOf } from "../analysis/cycles/cycleStory";
import { routeInWords, routeOf } from "../analysis/cycles/route";
import { stepCursor } from "../analysis/cycles/stepCursor";
import { LINK_KINDS, type LinkKind } from "../analysis/links";
import { shortName } from "../wording/shortName";
import type { ResultTable, TableContext, TableDeclaration } from "./declaration";
import { money } from "./ledgerColumns";

const NAMES_IN_ROUTE = 4;
/** A long first name would leave no room for the others. */
const LONGEST_NAME = 24;

export const cycleRoutes: TableDeclaration = {
  contents(context) {
    const list = listIn(context);
    const { ledger } = list;
    const { enterprises } = ledger;
    const name = (node: number): string => enterprises.name.at(node) ?? context.words.explore.bank;
    const settles = list.plan.kind === "settlement";
    return {
      rowCount: list.count,
      columns: [
        { type: "number", at: (cycle) => cycle + 1, screen: "cycle" },
        {
          type: "text",
          values: {
            at: (cycle) =>
              routeInWords(routeOf(list, cycle, NAMES_IN_ROUTE), (node) =>
                shortName(name(node), LONGEST_NAME),
              ),
          },
          screen: "route",
        },
        { type: "number", at: (cycle) => list.length(cycle), screen: "steps" },
        { ...money(ledger, (cycle) => list.amount(cycle)), summed: false, screen: "amount" },
      ],
      filters: {
        setoff: (cycle) => list.usesOnly(cycle, "debt"),
        loan: settles && ((cycle) => list.uses(cycle, "loan")),
        delivery: settles && ((cycle) => list.uses(cycle, "delivery")),
        balancing:
          Boolean(context.run.outcome.totals.lots?.balancing) && ((cycle) => list.uses(cycle, "balancing")),
        newDebt: !settles && ((cycle) => list.uses(cycle, "newDebt")),
      },
      concerns: (cycle, enterprise) => list.passesThrough(cycle, (node) => node === enterprise),
      shownBy:
        ({ pair }) =>
        (cycle) =>
          list.passesThrough(cycle, pair),
      mentions: (pattern) => {
        const found = Uint8Array.from({ length: enterprises.count + 1 }, (_, node) =>
          Number(pattern.test(name(node))),
        );
        const isFound = (node: number): boolean => found[node] === 1;
        return (cycle) => list.passesThrough(cycle, isFound);
      },
    };
  },
};

const KIND_TERMS: Record<LinkKind, string> = {
  debt: "debt",
  loan: "loan",
  cash: "cash",
  delivery: "delivery",
  newDebt: "new-debt",
  ownFunds: "own-funds",
  balancing: "balancing",
};

const BANK = "(bank)";

/** `from` pays `to`, so a delivery goes from `to` to `from`. */
export const cycleSteps: ResultTable<"cycles"> = {
  name: "cycles",
  onRequest: true,
  contents(context) {
    const list = listIn(context);
    const { ledger } = list;
    const at = stepCursor(list);
    const labels = [...ledger.enterprises.key, BANK];
    const kinds = LINK_KINDS.map((kind) => KIND_TERMS[kind]);
    return {
      rowCount: list.stepCount,
      columns: [
        { type: "number", at: (index) => at(index).cycle + 1, file: "cycle" },
        { type: "number", at: (index) => at(index).step + 1, file: "step" },
        {
          type: "term",
          labels: kinds,
          at: (index) => LINK_KINDS.indexOf(at(index).group.kind),
          file: "kind",
        },
        { type: "label", labels, at: (index) => at(index).from, file: "from" },
        { type: "label", labels, at: (index) => at(index).to, file: "to" },
        { ...money(ledger, (index) => list.amount(at(index).cycle)), file: "amount" },
        { type: "text", values: { at: (index) => subjectOf(list, at(index)) }, file: "debt_or_good" },
      ],
    };
  },
};

function listIn({ cycles }: TableContext): CycleList {
  if (!cycles) throw new Error("This table needs the plan's cycles");
  return cycles;
}
