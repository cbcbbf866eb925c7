/** The organiser's record of who has answered, by row of the ledger. It is no electronic signature. */
export interface Signatures {
  /** For each edition, from the first: those who signed their statements of it. */
  readonly signed: readonly (readonly number[])[];
  readonly refused: readonly number[];
}

export const NO_SIGNATURES: Signatures = { signed: [], refused: [] };

export const REPLIES = ["signed", "refused", "waiting"] as const;
export type Reply = (typeof REPLIES)[number];

/** `again`: it signed an earlier edition, and a later one has raised its figures. */
export const SIGNING_STATES = ["refused", "again", "waiting", "signed"] as const;
export type SigningState = (typeof SIGNING_STATES)[number];

/** Replaces whatever was recorded of these enterprises. Editions count from 1. */
export function withReplies(
  { signed, refused }: Signatures,
  enterprises: readonly number[],
  reply: Reply,
  edition: number,
): Signatures {
  const replying = new Set(enterprises);
  const listed = (list: readonly number[], isTheirs: boolean): number[] =>
    list.filter((enterprise) => !replying.has(enterprise)).concat(isTheirs ? [...replying] : []);
  return {
    signed: Array.from({ length: edition }, (_, i) =>
      listed(signed.at(i) ?? [], reply === "signed" && i + 1 === edition),
    ),
    refused: listed(refused, reply === "refused"),
  };
}

/** By enterprise, an index into `SIGNING_STATES`. `lastRaised` is the edition that each must sign, or a later one. */
export function signingStates({ signed, refused }: Signatures, lastRaised: Int32Array): Uint8Array {
  const states = new Uint8Array(lastRaised.length).fill(SIGNING_STATES.indexOf("waiting"));
  signed.forEach((enterprises, i) => {
    for (const enterprise of enterprises)
      states[enterprise] = SIGNING_STATES.indexOf(i + 1 >= lastRaised[enterprise] ? "signed" : "again");
  });
  for (const enterprise of refused) states[enterprise] = SIGNING_STATES.indexOf("refused");
  return states;
}

/** `signsFrom` is like `lastRaised`, with 0 for those that have nothing to sign. */
export function validSignatureCount(signatures: Signatures, signsFrom: Int32Array): number {
  const states = signingStates(signatures, signsFrom);
  return states.filter((state, party) => signsFrom[party] > 0 && SIGNING_STATES[state] === "signed").length;
}
