import { LINE_KINDS } from "../analysis/amending/lines";
import {
  SIGNING_STATES,
  signingStates,
  type Signatures,
  type SigningState,
} from "../analysis/amending/signatures";
import type { TableDeclaration } from "./declaration";
import { lastRaisedIn, undertakingsOf } from "./editions";
import { perRun, type SolvedRun } from "./run";
import { money, partyColumns, share } from "./ledgerColumns";
import type { BadgeTone, ByRow } from "./table";

/** Visits each debt that is cleared and each delivery. Loans and new debts would count the same money again. */
function forEachSettled(run: SolvedRun, visit: (payer: number, payee: number, amount: number) => void): void {
  const { count, kind, payer, payee, after } = undertakingsOf(run).lines;
  for (let line = 0; line < count; line++)
    if (["debt", "delivery"].includes(LINE_KINDS[kind[line]])) visit(payer[line], payee[line], after[line]);
}

/** What cannot go ahead without each enterprise, since it is a party to it. */
const stakesIn = perRun((run) => {
  const stakes = { own: new Float64Array(run.ledger.enterprises.count), total: 0 };
  forEachSettled(run, (payer, payee, amount) => {
    stakes.own[payer] += amount;
    stakes.own[payee] += amount;
    stakes.total += amount;
  });
  return stakes;
});

export interface SigningProgress {
  readonly counts: Record<SigningState, number>;
  /** The share of the plan whose both parties have signed. */
  readonly agreed: number;
}

export function signingProgress(edition: SolvedRun, signatures: Signatures): SigningProgress {
  const states = signingStates(signatures, lastRaisedIn(edition));
  const stateOf = (enterprise: number): SigningState => SIGNING_STATES[states[enterprise]];
  const counts = { signed: 0, refused: 0, again: 0, waiting: 0 };
  for (const enterprise of undertakingsOf(edition).signers) counts[stateOf(enterprise)]++;
  let agreed = 0;
  forEachSettled(edition, (payer, payee, amount) => {
    if (stateOf(payer) === "signed" && stateOf(payee) === "signed") agreed += amount;
  });
  return { counts, agreed: agreed / (stakesIn(edition).total || 1) };
}

/** A row for each enterprise that an edition asks to sign. */
export function signatureList(signatures: Signatures): TableDeclaration {
  return {
    contents({ run, words }) {
      const { ledger } = run;
      const { taxId } = ledger.enterprises;
      const { signers, codeOf } = undertakingsOf(run);
      const { own, total } = stakesIn(run);
      const states = signingStates(signatures, lastRaisedIn(run));
      const state: ByRow = (row) => states[signers[row]];
      const stake: ByRow = (row) => own[signers[row]];
      const is =
        (name: SigningState) =>
        (row: number): boolean =>
          SIGNING_STATES[state(row)] === name;
      return {
        rowCount: signers.length,
        columns: [
          ...partyColumns(ledger, { enterprise: (row) => signers[row] }),
          { type: "label", labels: taxId, at: (row) => signers[row], screen: taxId.some(Boolean) && "taxId" },
          { type: "text", values: { at: (row) => codeOf(signers[row]) }, screen: "code" },
          { ...money(ledger, stake, "setoff"), summed: false, screen: "stake" },
          { ...share(stake, () => total), screen: "stakeShare" },
          {
            type: "badge",
            labels: SIGNING_STATES.map((name) => words.page.filters[name]),
            tones: SIGNING_STATES.map((name) => STATE_TONES[name]),
            at: state,
            screen: "reply",
          },
        ],
        filters: {
          unsigned: (row) => !is("signed")(row),
          ...Object.fromEntries(SIGNING_STATES.map((name) => [name, is(name)])),
        },
      };
    },
  };
}

export const STATE_TONES: Record<SigningState, BadgeTone> = {
  refused: "danger",
  again: "warning",
  waiting: "debt",
  signed: "setoff",
};
