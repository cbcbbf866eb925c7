// The sections of the report that the user has made: whom to invite, what refusals would cost, and scenarios.
import type { Invitation } from "../../analysis/studies/invitations/list";
import type { Critical } from "../../analysis/studies/refusals/critical";
import { DRAWS, type Range } from "../../analysis/studies/refusals/range";
import type { Totals } from "../../models/outcome";
import { invitationChart } from "../../tables/invitationChart";
import { flattened } from "../../tables/markedChart";
import { rangeChart } from "../../tables/rangeChart";
import type { SolvedRun } from "../../tables/run";
import type { ScenarioComparison } from "../../tables/scenarioComparison";
import {
  describeBestScenario,
  describeDearest,
  describeInvitation,
  describeLosses,
  describeRange,
} from "../../wording/describeDecisions";
import type { DocumentContext } from "../documentContext";
import {
  type Cell,
  note,
  paragraph,
  type PrintedColumn,
  type Prose,
  type Section,
} from "../documents/document";
import { figure } from "../documents/listing";
import { CHART_FRAME, chartOver, section, shareBar, shortListing } from "./parts";

export interface Decisions {
  readonly invitation?: Invitation;
  readonly refusals?: { readonly range: Range; readonly critical: Critical };
  readonly scenarios?: ScenarioComparison;
}

/** How many refusals the page and the report list. */
export const CRITICAL_SHOWN = 10;
const MOST_INVITED_NAMED = 10;

const told = (sentence: string, detail = ""): Prose => paragraph(`${sentence}. ${detail}`.trim());

export function decisionSections(
  { invitation, refusals, scenarios }: Decisions,
  run: SolvedRun,
  head: DocumentContext,
): Section[] {
  return [
    ...(scenarios ? compared(scenarios, head) : []),
    ...(invitation ? invited(invitation, run, head) : []),
    ...(refusals ? [drawn(refusals.range, head), dearest(refusals.critical, run, head)] : []),
  ];
}

function invited({ curve, list }: Invitation, { ledger }: SolvedRun, head: DocumentContext): Section[] {
  const { t, format, words, translator } = head;
  const { members, setOff, cleared } = list;
  const { sentence, detail } = describeInvitation({ curve, list }, format, translator);
  const chart = flattened(invitationChart(curve, list, CHART_FRAME, format, translator));
  const named = Math.min(members.length, MOST_INVITED_NAMED);
  const largest = section(
    t("decisions:invite.largest"),
    shortListing(head, named, [
      { header: words.columns.enterprise, cell: (row) => ledger.enterprises.name[members[row]] },
      figure(t("page:headline.cleared"), (row) => format.money(setOff[row])),
    ]),
    members.length > named && note(t("decisions:invite.others", { total: members.length - named })),
  );
  const finding = section(
    t("decisions:views.invitations"),
    told(sentence, detail),
    curve.most > 0 && chartOver(t("decisions:invite.axis"), chart),
    note(t("decisions:invite.method")),
  );
  return cleared ? [finding, largest] : [finding];
}

function drawn(range: Range, head: DocumentContext): Section {
  const { t, format, translator } = head;
  const { sentence, detail } = describeRange(range, format, translator);
  return section(
    t("decisions:views.refusals"),
    told(sentence, detail),
    range.most > 0 &&
      chartOver(t("decisions:refusals.axis"), rangeChart(range, CHART_FRAME, format, translator)),
    note(t("decisions:refusals.method", { total: DRAWS })),
  );
}

function dearest(critical: Critical, { ledger }: SolvedRun, head: DocumentContext): Section {
  const { t, format, words, translator } = head;
  const { refusals, cleared } = critical;
  const title = t("decisions:critical.title");
  if (refusals.length === 0) return section(title, told(t("decisions:critical.none")));
  const names = refusals.map(({ enterprise }) => ledger.enterprises.name[enterprise]);
  const { header, method, lines } = describeLosses(critical, format, translator);
  const name = (row: number): Cell => ({ text: names[row], remarks: [lines[row].note ?? []].flat() });
  return section(
    title,
    told(describeDearest(names[0], refusals[0], cleared ?? 0, format, translator)),
    shortListing(head, refusals.length, [
      { header: words.columns.enterprise, cell: name },
      figure(header, (row) => lines[row].figure),
    ]),
    note(method),
  );
}

function compared(
  { scenarios, base, total, parts, partsBy }: ScenarioComparison,
  head: DocumentContext,
): Section[] {
  const { t, format, words, translator } = head;
  const column = (header: string, cell: (totals: Totals) => Cell): PrintedColumn =>
    figure(header, (row) => {
      const { totals } = scenarios[row];
      return totals ? cell(totals) : "—";
    });
  const ifAny = (id: "borrowed" | "ownFunds" | "barter", header: string): PrintedColumn[] =>
    scenarios.some(({ totals }) => totals?.[id])
      ? [column(header, (totals) => format.money(totals[id]))]
      : [];
  const name = (row: number): Cell => {
    const { name: text, differences, totals } = scenarios[row];
    const remarks = [
      row === base && t("decisions:scenarios.base"),
      ...differences,
      !totals && t("decisions:scenarios.noPlan"),
    ];
    return { text, remarks: remarks.filter((remark) => remark !== false), isBold: row === base };
  };
  const figures = shortListing(head, scenarios.length, [
    { header: t("decisions:scenarios.name"), cell: name },
    column(words.report.share, ({ cleared }) => shareBar(cleared, total, head)),
    column(t("page:headline.cleared"), ({ cleared }) => format.money(cleared)),
    ...ifAny("borrowed", t("page:headline.borrowed")),
    ...ifAny("ownFunds", t("page:headline.ownFunds")),
    ...ifAny("barter", t("page:headline.bartered")),
  ]);
  const byPart = shortListing(head, parts.length, [
    { header: partsBy, cell: (row) => parts[row].label },
    figure(t("decisions:scenarios.owes"), (row) => format.compact(parts[row].owes)),
    ...scenarios.map((scenario, place) =>
      figure(scenario.name, (row) => {
        const cleared = parts[row].cleared[place];
        return cleared === null ? "—" : format.compact(cleared);
      }),
    ),
  ]);
  return [
    section(
      t("decisions:views.scenarios"),
      told(describeBestScenario(scenarios, base, format, translator)),
      figures,
      note(t("decisions:scenarios.common", { total: format.amount(total) })),
    ),
    ...(scenarios.length > 1 ? [section(t("decisions:scenarios.clearedBy", { part: partsBy }), byPart)] : []),
  ];
}
