// What an organiser asks while statements come back: whose are these, and does this one still hold?
import { type Signatures, SIGNING_STATES, signingStates } from "../analysis/amending/signatures";
import { groupedCode } from "../analysis/amending/statementCode";
import { lastRaisedIn, undertakingsOf } from "../tables/editions";
import type { SolvedRun } from "../tables/run";
import { pastedEnterprises } from "./pasted/enterprises";

export interface Identified {
  /** Those that the edition asks to sign. */
  readonly signers: readonly number[];
  readonly names: readonly string[];
  /** Those among them that have not signed since an amendment raised them. A list may mean their old signatures. */
  readonly outdated: readonly number[];
  /** By name: those that are in the round, but have nothing to sign. */
  readonly idle: readonly string[];
  /** As written: what fits no enterprise, or several. */
  readonly unknown: readonly string[];
}

/** Reads a pasted list of tax ids or names. */
export function identify(edition: SolvedRun, signatures: Signatures, text: string): Identified {
  const { name } = edition.ledger.enterprises;
  const { found, unknown, ambiguous } = pastedEnterprises(edition.loaded.ledger.enterprises, text);
  const signers = new Set(undertakingsOf(edition).signers);
  const marked = found.filter((enterprise) => signers.has(enterprise));
  const raisedIn = lastRaisedIn(edition);
  const states = signingStates(signatures, raisedIn);
  const earlier = edition.standing?.earlier.map((each) => new Set(undertakingsOf(each).signers)) ?? [];
  const hadStatement = (party: number): boolean =>
    earlier.slice(0, raisedIn[party] - 1).some((asked) => asked.has(party));
  return {
    signers: marked,
    outdated: marked.filter((party) => SIGNING_STATES[states[party]] !== "signed" && hadStatement(party)),
    names: marked.map((enterprise) => name[enterprise]),
    idle: found.filter((enterprise) => !signers.has(enterprise)).map((enterprise) => name[enterprise]),
    unknown: [...unknown, ...ambiguous],
  };
}

export interface StatementFound {
  readonly enterprise: number;
  readonly name: string;
  /** Those in which its statement has this code. */
  readonly editions: readonly number[];
  /**
   * `current`: the last edition has the same figures. `reduced`: it has lower ones, and a signature still holds.
   * `raised`: a new statement must be signed. `released`: the enterprise has nothing left to sign.
   */
  readonly state: "current" | "reduced" | "raised" | "released";
}

/** Null if no edition has a statement with this code. */
export function findStatement(editions: readonly SolvedRun[], typed: string): StatementFound | null {
  const code = groupedCode(typed);
  const owners = editions
    .map(undertakingsOf)
    .map(({ signers, codeOf }) => signers.find((signer) => codeOf(signer) === code));
  const latest = owners.findLastIndex((owner) => owner !== undefined) + 1;
  const enterprise = owners.findLast((owner) => owner !== undefined);
  if (enterprise === undefined) return null;
  const last = editions[editions.length - 1];
  let state: StatementFound["state"] = latest === editions.length ? "current" : "reduced";
  if (lastRaisedIn(last)[enterprise] > latest) state = "raised";
  if (!undertakingsOf(last).signers.includes(enterprise)) state = "released";
  return {
    enterprise,
    name: last.ledger.enterprises.name[enterprise],
    editions: owners.flatMap((owner, i) => (owner === enterprise ? i + 1 : [])),
    state,
  };
}

/** By name: those that have refused, though the edition still binds them. */
export function refusersOf(edition: SolvedRun, { refused }: Signatures): string[] {
  const signers = new Set(undertakingsOf(edition).signers);
  return refused.filter((party) => signers.has(party)).map((party) => edition.ledger.enterprises.name[party]);
}
