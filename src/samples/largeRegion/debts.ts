import type { Random } from "../../base/random";
import { normal, weightedDraw, weightedKeyDraw } from "../random";
import { DISTRICTS, SECTORS, type District, type SectorId } from "./economy";
import type { Enterprise } from "./enterprises";

export interface Debt {
  readonly debtor: Enterprise;
  readonly creditor: Enterprise;
  readonly kopecks: number;
}

const DEBT_COUNT = 25_000;
const MOST_INVOICES_OF_A_PAIR = 4;
/** How often a debtor looks for a firm in its own district only. Public bodies serve only their own. */
const LOCAL_SHARE = 0.5;
/** The median invoice between two enterprises of one employee each. */
const BASE_KOPECKS = 1500_00;

/** A gravity model: larger enterprises have more partners, and larger invoices. */
export function drawDebts(enterprises: readonly Enterprise[], random: Random): Debt[] {
  const anyDebtor = weightedDraw(enterprises, ({ headcount }) => headcount ** 0.6, random);
  const creditorOf = creditorDraw(enterprises, random);
  const debts: Debt[] = [];
  for (let turn = 0; debts.length < DEBT_COUNT; turn++) {
    // Each enterprise has a turn first, so that none is left out of the round.
    const debtor = enterprises.at(turn) ?? anyDebtor();
    const creditor = creditorOf(debtor);
    const usual = BASE_KOPECKS * debtor.headcount ** 0.6 * creditor.headcount ** 0.3;
    const invoices = 1 + Math.floor(random() ** 2 * MOST_INVOICES_OF_A_PAIR);
    for (let i = 0; i < invoices; i++)
      debts.push({ debtor, creditor, kopecks: Math.round(usual * Math.exp(normal(random))) });
  }
  return debts.slice(0, DEBT_COUNT);
}

function creditorDraw(
  enterprises: readonly Enterprise[],
  random: Random,
): (debtor: Enterprise) => Enterprise {
  const bySize = (among: Enterprise[]): (() => Enterprise) =>
    weightedDraw(among, ({ headcount }) => headcount, random);
  const draws = Object.fromEntries(
    Object.entries(SECTORS).map(([id, { creditors }]) => {
      const members = enterprises.filter(({ sector }) => sector === id);
      const local = new Map<District, () => Enterprise>();
      for (const district of DISTRICTS) {
        const neighbours = members.filter((member) => member.district === district);
        if (neighbours.length > 0) local.set(district, bySize(neighbours));
      }
      return [
        id,
        { creditorSector: weightedKeyDraw<SectorId>(creditors, random), local, any: bySize(members) },
      ];
    }),
  );
  return (debtor) => {
    for (;;) {
      const sector = draws[debtor.sector].creditorSector();
      const { local, any } = draws[sector];
      const staysLocal = SECTORS[sector].isPublic ?? random() < LOCAL_SHARE;
      const creditor = (staysLocal ? (local.get(debtor.district) ?? any) : any)();
      if (creditor !== debtor) return creditor;
    }
  };
}
