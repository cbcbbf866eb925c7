// Why a debt is not cleared: the cheapest way back from its creditor to its debtor in the residual network.
import { debtName } from "../../ledger/debts";
import { rowsWhere, sumByKey } from "../../ledger/grouping";
import { formatTrimmed } from "../../ledger/money";
import { OBJECTIVE_DECIMALS } from "../../models/proof";
import { party, type CycleParty } from "../cycles/cycleStory";
import { lendingUnder, type Lending } from "../variants/variant";
import { countPositive, highest } from "../sorting";
import { decidingRule, type DecidingRule } from "./decidingRule";
import { planLines, type ProvedSettlement } from "./planLines";
import { Residual, roomAlong, roomFor, type Allowed, type Move, type Reach } from "./residual";
import { stepsOf, type WhyStep } from "./steps";

const MOST_STEPS = 30;
const MOST_LISTED = 8;

/** One debt, or all that one enterprise owes another. */
export interface Questioned {
  readonly debtor: CycleParty;
  readonly creditor: CycleParty;
  /** Empty for a whole pair. */
  readonly subject: string;
  readonly amount: number;
  readonly settled: number;
  /** The answer takes the deliveries as they are. */
  readonly inLots?: true;
}

interface Steps {
  /** The first or the largest of them. */
  readonly steps: readonly WhyStep[];
  readonly stepCount: number;
}

export type Explanation = Questioned &
  Steps &
  (
    | { readonly reason: "cleared" }
    /** `withinIssued`: the amounts of the edition before are limits too. */
    | { readonly reason: "exhausted"; readonly withinIssued: boolean }
    /** `ends` are the largest of the enterprises that the creditor's chains lead to, and that pay nobody. */
    | {
        readonly reason: "no-circle";
        readonly ends: readonly CycleParty[];
        readonly endCount: number;
        readonly debtorIsOwed: boolean;
        /** Null in a model that does not lend. */
        readonly lending: Lending | null;
      }
    /** `room` is how much could be moved along these steps. `loss` is exact decimal text, for each unit. */
    | { readonly reason: "outweighed"; readonly room: number; readonly loss: string }
    | { readonly reason: "tie"; readonly room: number; readonly rule: DecidingRule }
  );

/** A line that some plan could use, whatever the amounts. A debt counts even where an amendment holds it at 0. */
const isThere: Allowed = ({ kind, most }, row, raises) => raises && (kind === "debt" || most(row) > 0);

/** A tie within one pair leaves the question of why that pair gets no more. */
export function isTieWithinPair(found: Explanation): boolean {
  return found.reason === "tie" && (found.rule === "oldestFirst" || found.rule === "fileOrder");
}

export class Explainer {
  readonly residual: Residual;

  constructor(readonly settlement: ProvedSettlement) {
    this.residual = new Residual(planLines(settlement));
  }

  /** With `wholePair`, taking from the pair's other debts is no answer. */
  explain(debt: number, wholePair = false): Explanation {
    const { residual, settlement } = this;
    const { ledger, terms, plan, proof } = settlement;
    const { debts } = ledger;
    const [lines] = residual.groups;
    const [debtor, creditor, start] = [debts.debtor[debt], debts.creditor[debt], lines.to[debt]];
    const isAsked = (row: number): boolean =>
      wholePair ? debts.debtor[row] === debtor && debts.creditor[row] === creditor : row === debt;
    const rows = wholePair ? [...rowsWhere(debts.count, isAsked)] : [debt];
    const sum = (units: Float64Array): number => rows.reduce((total, row) => total + units[row], 0);
    const asked: Questioned = {
      debtor: party(ledger, debtor),
      creditor: party(ledger, creditor),
      subject: wholePair ? "" : debtName(debts, debt),
      amount: sum(debts.amount),
      settled: sum(plan.settled),
      ...(plan.balancing && { inLots: true }),
    };
    if (asked.settled === asked.amount) return { ...asked, reason: "cleared", steps: [], stepCount: 0 };

    const chains = residual.reach(start, isThere);
    if (!chains.has[debtor])
      return {
        ...asked,
        reason: "no-circle",
        debtorIsOwed: debts.creditor.includes(debtor),
        lending: terms.parts.loans ? lendingUnder(terms) : null,
        ...this.deadEnds(start),
      };

    const exhausted = {
      ...asked,
      reason: "exhausted",
      withinIssued: terms.amendment?.goal === "reduce",
    } as const;
    const itself: Move = { group: lines, row: debt, raises: true };
    if (roomFor(lines, debt, true) === 0) return { ...exhausted, ...this.largest([itself]) };
    const isOpen: Allowed = (group, row, raises) =>
      roomFor(group, row, raises) > 0 && !(group === lines && isAsked(row));
    const ways = residual.cheapestWays([start], isOpen, debtor);
    if (ways.loss(debtor) === Infinity) {
      const cuts = [
        this.linesBetween(residual.reach(start, isOpen), residual.reach(debtor, isThere, true), true),
        this.linesBetween(residual.reach(debtor, isOpen, true), chains, false),
      ];
      return {
        ...exhausted,
        ...this.largest(cuts[Number(cuts[1].length <= cuts[0].length)]),
      };
    }

    const moves = ways.movesTo(debtor);
    const cycle = [itself, ...moves];
    const found = { ...asked, room: roomAlong(cycle), ...first(stepsOf(settlement, moves)) };
    const loss = BigInt(ways.loss(debtor) - lines.gain(debt)) * proof.step;
    return loss > 0n
      ? { ...found, reason: "outweighed", loss: formatTrimmed(loss, OBJECTIVE_DECIMALS) }
      : { ...found, reason: "tie", rule: decidingRule(settlement, cycle) };
  }

  /** The chain to the largest of the ends. If the chains only run into circles of their own, there are no ends. */
  private deadEnds(start: number): Steps & { ends: CycleParty[]; endCount: number } {
    const { ledger } = this.settlement;
    // Cash that is kept goes no further.
    const chains = this.residual.reach(
      start,
      (group, row, raises) => group.kind !== "cash" && isThere(group, row, raises),
    );
    const { debts, enterprises } = ledger;
    const [owes, owed] = [debts.debtor, debts.creditor].map((side) =>
      sumByKey(side, debts.amount, enterprises.count),
    );
    const sizes = owed.map((units, row) => (chains.has[row] && owes[row] === 0 ? units : 0));
    const ends = highest(sizes, MOST_LISTED);
    const moves: Move[] = [];
    for (let node = ends.at(0) ?? start; node !== start;) {
      const move = chains.lineTo(node);
      moves.push(move);
      node = move.group.from[move.row];
    }
    return {
      ends: ends.map((node) => party(ledger, node)),
      endCount: countPositive(sizes),
      ...first(stepsOf(this.settlement, moves.reverse(), "stands")),
    };
  }

  /** The lines that cross the border of `side`, outwards or inwards, and whose far end is in `beyond`. */
  private linesBetween(side: Reach, beyond: Reach, outwards: boolean): Move[] {
    return this.residual.groups.flatMap((group) => {
      const [near, far] = outwards ? [group.from, group.to] : [group.to, group.from];
      const crosses = (row: number): boolean =>
        side.has[near[row]] > side.has[far[row]] && beyond.has[far[row]] === 1 && isThere(group, row, true);
      return Array.from(rowsWhere(near.length, crosses), (row) => ({ group, row, raises: true }));
    });
  }

  private largest(usedUp: readonly Move[]): Steps {
    const sizes = Float64Array.from(usedUp, ({ group, row }) => group.amount(row) + 1);
    const shown = highest(sizes, MOST_LISTED).map((place) => usedUp[place]);
    return { steps: stepsOf(this.settlement, shown, "usedUp"), stepCount: usedUp.length };
  }
}

function first(steps: readonly WhyStep[]): Steps {
  return { steps: steps.slice(0, MOST_STEPS), stepCount: steps.length };
}
