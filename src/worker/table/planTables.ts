// The result tables, under the names by which the page asks for them.
import type { Shown } from "../../analysis/groups/groupFilter";
import { balancing } from "../../tables/balancing";
import { flowsTable } from "../../tables/bareNetwork";
import { changedLinesSince, changesSince } from "../../tables/changes";
import { cycleRoutes } from "../../tables/cycles";
import { tableFor, type TableContext, type TableDeclaration } from "../../tables/declaration";
import { deliveries } from "../../tables/deliveries";
import { excluded } from "../../tables/excluded";
import { exposure } from "../../tables/exposure";
import type { SolvedRun } from "../../tables/run";
import { goods } from "../../tables/goods";
import { invitations } from "../../tables/invitations";
import { loans } from "../../tables/loans";
import { matches } from "../../tables/matches";
import { newDebts } from "../../tables/newDebts";
import { offsets } from "../../tables/offsets";
import { positions } from "../../tables/positions";
import { signatureList } from "../../tables/signatures";
import { silent } from "../../tables/silent";
import { CATALOGS } from "../../wording/catalogs";
import type { Language } from "../../wording/translator";
import { cyclesIn } from "../explore/runCycles";
import type { Session } from "../session";
import type { ScreenTable } from "./page";

function contextOf(session: Session, language: Language): TableContext {
  return { run: session.shown.solved, medium: "screen", words: CATALOGS[language] };
}

function onScreen(declaration: TableDeclaration): ScreenTable {
  return (session, language) => tableFor(declaration, contextOf(session, language));
}

/** The offsets in which one enterprise has a role, naming only the other party. */
function offsetsAs(role: "debtor" | "creditor"): ScreenTable {
  return (session, language) => {
    const all = tableFor(offsets, contextOf(session, language));
    const party = session.shown.run.ledger.debts[role];
    return {
      ...all,
      columns: all.columns.filter(({ id }) => id !== role && id !== "share"),
      concerns: (row, enterprise) => party[row] === enterprise,
    };
  };
}

function sinceBaseline(declare: (baseline: SolvedRun) => TableDeclaration): ScreenTable {
  return (session, language) =>
    tableFor(declare(session.shown.baseline ?? session.shown.solved), contextOf(session, language));
}

/** Of the last edition, even while a what-if is on the screen. */
const signatures: ScreenTable = (session, language) =>
  tableFor(signatureList(session.record.signatures), {
    ...contextOf(session, language),
    run: session.lastEdition,
  });

const NOBODY_INVITED = { members: new Int32Array(), setOff: new Float64Array(), cleared: 0 };

const invited: ScreenTable = (session, language) => {
  const { list = NOBODY_INVITED, agreed = [] } = session.invitation ?? {};
  return tableFor(invitations(list, agreed), contextOf(session, language));
};

const cycles: ScreenTable = (session, language) => {
  const { list, listed } = cyclesIn(session);
  return { ...tableFor(cycleRoutes, { ...contextOf(session, language), cycles: list }), rowCount: listed };
};

const flows: ScreenTable = ({ solvedNetwork }, language) => {
  if (!solvedNetwork) throw new Error("Flows belong to a bare network");
  return flowsTable(solvedNetwork, "screen", CATALOGS[language]);
};

export const PLAN_TABLES = {
  offsets: onScreen(offsets),
  debts: offsetsAs("debtor"),
  claims: offsetsAs("creditor"),
  loans: onScreen(loans),
  exposure: (session: Session, language: Language) => onScreen(exposure(language))(session, language),
  deliveries: onScreen(deliveries),
  balancing: onScreen(balancing),
  goods: (session: Session, language: Language, shown?: Shown) => onScreen(goods(shown))(session, language),
  newDebts: onScreen(newDebts),
  flows,
  excluded: onScreen(excluded),
  matches: onScreen(matches),
  silent: onScreen(silent),
  enterprises: onScreen(positions),
  changes: sinceBaseline(changesSince),
  changedLines: sinceBaseline(changedLinesSince),
  signatures,
  invitations: invited,
  cycles,
};
