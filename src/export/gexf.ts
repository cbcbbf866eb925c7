// The whole network in GEXF 1.2, the format of Gephi: a node for each enterprise, and an edge for each ordered pair.
import type { i18n } from "i18next";
import { BY_COMMUNITY, groupingOf } from "../analysis/groups/grouping";
import { debtsAfter } from "../analysis/positions";
import { planLinks } from "../analysis/links";
import { gathered, type OnWritten, type OutputFile } from "../base/chunks";
import { groupRows, rowsOf } from "../ledger/grouping";
import { formatUnits } from "../ledger/money";
import { partsOf, type SolvedRun, wholeFiguresOf, wholePlanOf } from "../tables/run";
import { describeGroup, describeGrouping } from "../wording/describeGroups";
import { markup } from "./markup";

interface Declared {
  readonly id: string;
  readonly title: string;
  readonly type: "string" | "double";
}

interface NodeColumn extends Declared {
  readonly at: (enterprise: number) => string;
}

/** Amounts that are added up by pair. */
interface EdgeColumn extends Declared {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly amount: Float64Array;
}

export function gexfFile(run: SolvedRun, translator: i18n, onWritten: OnWritten): OutputFile {
  return { name: "network.gexf", chunks: gathered(lines(run, translator, onWritten)) };
}

function* lines(run: SolvedRun, translator: i18n, onWritten: OnWritten): Generator<string> {
  const { enterprises, decimals } = run.loaded.ledger;
  const [ofNodes, ofEdges] = [nodeColumns(run, translator), edgeColumns(run, translator)];
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield `<meta><creator>Scontra</creator></meta>\n<graph defaultedgetype="directed" mode="static">\n`;
  yield `${declarations("node", ofNodes)}${declarations("edge", ofEdges)}<nodes>\n`;
  for (let node = 0; node < enterprises.count; node++) {
    const values = valuesOf(
      ofNodes,
      ofNodes.map(({ at }) => at(node)),
    );
    yield `${markup`<node id="${node}" label="${enterprises.name[node]}">`.text}${values}</node>\n`;
  }
  yield "</nodes>\n<edges>\n";
  const byPayer = ofEdges.map(({ from }) => groupRows(from, enterprises.count));
  for (let source = 0, id = 0; source < enterprises.count; source++) {
    const sums = new Map<number, number[]>();
    ofEdges.forEach(({ to, amount }, column) => {
      for (const row of rowsOf(byPayer[column], source)) {
        if (amount[row] === 0) continue;
        const pair = sums.get(to[row]) ?? ofEdges.map(() => 0);
        pair[column] += amount[row];
        sums.set(to[row], pair);
      }
    });
    for (const [target, pair] of sums) {
      // Gephi drops an edge that weighs nothing, so a pair with no debt before weighs what it has.
      const weight = formatUnits(pair[0] || Math.max(...pair), decimals);
      const values = valuesOf(
        ofEdges,
        pair.map((units) => formatUnits(units, decimals)),
      );
      yield `<edge id="${id++}" source="${source}" target="${target}" weight="${weight}">${values}</edge>\n`;
    }
    onWritten(source / enterprises.count);
  }
  yield "</edges>\n</graph>\n</gexf>\n";
}

function declarations(owner: "node" | "edge", columns: readonly Declared[]): string {
  const each = columns.map(
    ({ id, title, type }) => markup`<attribute id="${id}" title="${title}" type="${type}"/>\n`,
  );
  return markup`<attributes class="${owner}">\n${each}</attributes>\n`.text;
}

function valuesOf(columns: readonly Declared[], values: readonly string[]): string {
  const each = columns.flatMap(({ id }, i) =>
    values[i] ? markup`<attvalue for="${id}" value="${values[i]}"/>` : [],
  );
  return markup`<attvalues>${each}</attvalues>`.text;
}

function nodeColumns(run: SolvedRun, translator: i18n): NodeColumn[] {
  const { ledger } = run.loaded;
  const { taxId, attributes = [] } = ledger.enterprises;
  const { names, groupOf } = groupingOf(ledger, BY_COMMUNITY);
  const communities = names.map((name) => describeGroup(BY_COMMUNITY, name, translator));
  const text = (id: string, title: string, at: NodeColumn["at"]): NodeColumn => ({
    id,
    title,
    type: "string",
    at,
  });
  const figures = wholeFiguresOf(run);
  const amounts = [
    "owesBefore",
    "owedBefore",
    "owesAfter",
    "owedAfter",
    ...(partsOf(run).loans ? (["borrowed"] as const) : []),
  ] as const;
  return [
    text("taxId", translator.t("network:gexf.taxId"), (enterprise) => taxId[enterprise]),
    ...attributes.map(({ header, values }, i) =>
      text(`attribute${i + 1}`, header, (enterprise) => values[enterprise]),
    ),
    text(
      "community",
      describeGrouping(BY_COMMUNITY, translator),
      (enterprise) => communities[groupOf[enterprise]],
    ),
    ...amounts.map((id): NodeColumn => ({
      id,
      title: translator.t(`network:gexf.${id}`),
      type: "double",
      at: (enterprise) => formatUnits(figures[id][enterprise], ledger.decimals),
    })),
  ];
}

/** The debt before the plan comes first. */
function edgeColumns(run: SolvedRun, translator: i18n): EdgeColumn[] {
  const { ledger, plan } = wholePlanOf(run);
  const column = (
    id: "before" | "cleared" | "after" | "delivered",
    from: Int32Array,
    to: Int32Array,
    amount: Float64Array,
  ): EdgeColumn => ({ id, title: translator.t(`network:gexf.${id}`), type: "double", from, to, amount });
  const links = planLinks(ledger, plan);
  const { debts } = ledger;
  const after = debtsAfter(debts, plan);
  return [
    column("before", debts.debtor, debts.creditor, debts.amount),
    column("cleared", debts.debtor, debts.creditor, links[0].moved),
    column("after", after.debtor, after.creditor, after.amount),
    ...links
      .filter(({ kind, moved }) => kind === "delivery" && moved.length > 0)
      .map(({ from, to, moved }) => column("delivered", to, from, moved)),
  ];
}
