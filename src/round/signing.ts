// What an organiser asks while statements come back: whose are these, and does this one still hold?
import { type Signatures, SIGNING_STATES, signingStates } from "../analysis/amending/signatures";
import { groupedCode } from "../analysis/amending/statementCode";
import { taxIdOf } from "../import/values/taxIds";
import { nameKey, taxIdKey } from "../ledger/identity";
import { lastRaisedIn, undertakingsOf } from "../tables/editions";
import type { SolvedRun } from "../tables/run";
import { withShortLegalForm } from "../wording/shortName";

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

const AMBIGUOUS = -1;

/** Reads a pasted list of tax ids or names. A line may hold several ids, or be a row of a spreadsheet. */
export function identify(edition: SolvedRun, signatures: Signatures, text: string): Identified {
  const { key, name, taxId } = edition.ledger.enterprises;
  // A spreadsheet drops the zeros that an id starts with, or keeps them with an apostrophe.
  const idKey = (id: string): string => taxIdKey(taxIdOf(id)).replace(/^'?0*/, "");
  const [byId, byName] = [new Map<string, number>(), new Map<string, number>()];
  const enter = (index: Map<string, number>, label: string, enterprise: number): void => {
    if (label) index.set(label, (index.get(label) ?? enterprise) === enterprise ? enterprise : AMBIGUOUS);
  };
  key.forEach((spelt, enterprise) => {
    enter(byId, idKey(taxId[enterprise]), enterprise);
    for (const label of [spelt, name[enterprise]]) enter(byName, nameKey(label), enterprise);
  });
  // A name as tables abbreviate it never outranks another enterprise's own.
  const inFull = new Set(byName.keys());
  name.forEach((spelt, enterprise) => {
    const label = nameKey(withShortLegalForm(spelt));
    if (!inFull.has(label)) enter(byName, label, enterprise);
  });
  const byBareName = new Map<string, number>();
  name.forEach((spelt, enterprise) => {
    for (const label of [key[enterprise], spelt, withShortLegalForm(spelt)])
      enter(byBareName, bareKey(label), enterprise);
  });
  const find = (index: Map<string, number>, labels: string[]): number[] =>
    labels.flatMap((label) => index.get(label) ?? []).filter((enterprise) => enterprise !== AMBIGUOUS);

  const [found, unknown] = [new Set<number>(), [] as string[]];
  for (const line of text.split(/[\r\n]+/).filter((each) => each.trim())) {
    const words = line.split(/[\s,;/]+/);
    const strayIds = words.filter((word) => /^(\d{10}|\d{12})$/.test(word) && !byId.has(idKey(word)));
    const cuts = [[line], line.split(/[\t;]/)];
    const ways = [
      find(byId, [idKey(line)]),
      find(byId, words.filter((word) => word.length >= SHORTEST_ID).map(idKey)),
      // A name beside another enterprise's tax id proves nothing.
      ...(strayIds.length > 0
        ? []
        : [
            ...cuts.map((cells) => find(byName, cells.map(nameKey))),
            ...cuts.map((cells) => find(byBareName, cells.map(bareKey))),
          ]),
    ];
    const enterprises = ways.find((way) => way.length > 0) ?? [];
    for (const enterprise of enterprises) found.add(enterprise);
    unknown.push(...(enterprises.length > 0 ? strayIds : [line.trim()]));
  }
  const signers = new Set(undertakingsOf(edition).signers);
  const marked = [...found].filter((enterprise) => signers.has(enterprise));
  const raisedIn = lastRaisedIn(edition);
  const states = signingStates(signatures, raisedIn);
  const earlier = edition.standing?.earlier.map((each) => new Set(undertakingsOf(each).signers)) ?? [];
  const hadStatement = (party: number): boolean =>
    earlier.slice(0, raisedIn[party] - 1).some((asked) => asked.has(party));
  return {
    signers: marked,
    outdated: marked.filter((party) => SIGNING_STATES[states[party]] !== "signed" && hadStatement(party)),
    names: marked.map((enterprise) => name[enterprise]),
    idle: [...found].filter((enterprise) => !signers.has(enterprise)).map((enterprise) => name[enterprise]),
    unknown,
  };
}

/** People drop a name's quotation marks, and spreadsheets add their own. */
function bareKey(name: string): string {
  return nameKey(nameKey(name).replaceAll('"', " "));
}

/** A shorter word beside others is more likely the number of a row. */
const SHORTEST_ID = 6;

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
