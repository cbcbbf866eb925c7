// The pairs of parties that are worth a doubt, since taking them for one or for two changes the figures.

import { gather, rowsWhere } from "../../ledger/grouping";
import { nameKey, taxIdKey } from "../../ledger/identity";
import { formatUnits, sumUnits } from "../../ledger/money";
import type { Answers } from "../answers";
import { BY_CORRECTION, type JoinedEntries } from "../entries/joinEntries";
import { holdsDebts } from "../layout/inputTable";
import type { Party, PartyPair } from "../party";
import type { PartyDoubtCode, RoundDoubt } from "../roundDoubts";
import { areAlike } from "../values/names";
import { isMistyped, isValidInn } from "../values/taxIds";
import { dismissedAmong, Parties, spellingKey } from "./parties";
import { type EnterprisePair, keptFirst, mayBeOneFirm } from "./possibleDuplicates";
import { findRespelt } from "./respelt";

/** For each doubt, its pairs. A merge keeps the first of a pair. */
export type Suspects = Record<PartyDoubtCode, PartyPair[]>;

export function findSuspects(
  joined: JoinedEntries,
  parties: Parties,
  lookalikes: readonly EnterprisePair[],
  { merges, dismissed }: Pick<Answers, "merges" | "dismissed">,
): Suspects {
  const idsOf = (pair: EnterprisePair): string[] =>
    pair.map((enterprise) => taxIdKey(parties.taxIds[enterprise]));
  const haveIds = (pair: EnterprisePair): boolean =>
    pair.every((enterprise) => taxIdKey(parties.taxIds[enterprise]));
  const hasSlip = (pair: EnterprisePair): boolean =>
    haveIds(pair) && isMistyped(idsOf(pair)[1], idsOf(pair)[0]);
  const isDismissed = dismissedAmong(parties, dismissed);
  const taken = new Set<string>();
  /** A pair is asked about once, under the first doubt that it raises. */
  const written = (pairs: readonly EnterprisePair[]): PartyPair[] =>
    pairs
      .filter((pair) => !isDismissed(...pair) && taken.size < taken.add(pair.join()).size)
      .map(([kept, gone]) => [parties.party(kept), parties.party(gone)]);

  const namesakes = parties
    .namesakes()
    .flatMap(([first, ...others]) => others.map((other) => keptFirst(parties, first, other)));
  const similar = mayCountTwice(joined)
    ? lookalikes.filter((pair) => !haveIds(pair) && mayBeOneFirm(parties, pair))
    : [];
  return {
    // A spreadsheet drops the leading zero of a tax id that it takes for a number.
    leadingZeros: written(lookalikes.filter((pair) => haveIds(pair) && !hasSlip(pair))),
    mistypedIds: written([...lookalikes, ...namesakes].filter(hasSlip)),
    sharedNames: written(namesakes),
    sharedIds: unlikeNames(joined, parties, merges),
    similarNames: written([
      ...similar.filter(meetInBooks(joined, parties)),
      ...similar.filter(partsCorrection(joined, parties)),
      ...findRespelt(joined, parties, similar),
    ]),
  };
}

/** Within one register, no debt is counted twice for the spelling of a name. */
function mayCountTwice({ currencies }: JoinedEntries): boolean {
  return currencies.some(
    ({ list, tables, corrections }) =>
      !list.hasOneSource || corrections.length > 0 || tables.some(({ entries }) => entries.owners.size > 0),
  );
}

/** Books are matched by name, with each other and with a register. A debt that is not matched is counted from both. */
function meetInBooks(
  { currencies }: JoinedEntries,
  { enterpriseOf }: Parties,
): (pair: EnterprisePair) => boolean {
  const tables = currencies.flatMap(({ tables }) => tables);
  const owners = new Set(
    tables.flatMap(({ entries, firstParty }) =>
      Array.from(entries.owners, (owner) => enterpriseOf[firstParty + owner]),
    ),
  );
  const hasRegister = currencies.some(({ debts }) => debts.count > 0);
  return (pair) => owners.size > 0 && (hasRegister || pair.some((enterprise) => owners.has(enterprise)));
}

/** A correction finds its debt by its parties. */
function partsCorrection(
  { writtenIn, currencies }: JoinedEntries,
  { enterpriseOf }: Parties,
): (pair: EnterprisePair) => boolean {
  const places = currencies.flatMap(({ corrections }) =>
    corrections.flatMap(({ before, after }) => [...(before ?? []), ...after]),
  );
  const inNoFile = new Set(places.map((place) => enterpriseOf[place]));
  if (inNoFile.size > 0)
    enterpriseOf.forEach(
      (enterprise, place) => writtenIn[place] !== BY_CORRECTION && inNoFile.delete(enterprise),
    );
  return (pair) => pair.some((enterprise) => inNoFile.has(enterprise));
}

/** The members of a VAT group share a number, and some countries have one for all foreigners. */
function unlikeNames(
  { written, writtenIn, sources }: JoinedEntries,
  parties: Parties,
  merges: readonly PartyPair[],
): PartyPair[] {
  const { enterpriseOf, names, taxIds } = parties;
  // A merged enterprise may bear a name that never stood beside this id.
  const merged = new Set(merges.map(([kept]) => parties.lookUp(kept)));
  const chosen = new Set(merges.flat().map(({ name }) => nameKey(name)));
  const known = new Map<string, Party[]>();
  const pairs: PartyPair[] = [];
  written.forEach((party, place) => {
    const { name, taxId } = party;
    if (!taxId) return;
    const enterprise = enterpriseOf[place];
    const usual = merged.has(enterprise) ? null : names[enterprise];
    if (!name || name === taxId || name === usual || !taxIds[enterprise]) return;
    const [id, source] = [taxIdKey(taxId), sources.get(writtenIn[place])];
    if (isValidInn(id) || !source || !holdsDebts(source) || chosen.has(nameKey(name))) return;
    const bearers = known.get(id) ?? [{ name: usual ?? name, taxId }];
    known.set(id, bearers);
    if (bearers.some((bearer) => areAlike(bearer.name, name))) return;
    bearers.push(party);
    pairs.push([bearers[0], party]);
  });
  return pairs;
}

/** At stake are the entries of the second of each pair, in the first currency that has any. */
export function doubtsAbout(
  suspects: Suspects,
  { written, currencies }: JoinedEntries,
  parties: Parties,
): RoundDoubt[] {
  return (Object.entries(suspects) as [PartyDoubtCode, PartyPair[]][]).flatMap(([code, pairs]) => {
    if (pairs.length === 0) return [];
    const keyOf = (party: Party, enterprise = parties.lookUp(party)): unknown =>
      code === "sharedIds" ? spellingKey(party) : enterprise;
    const gone = new Set(pairs.map(([, party]) => keyOf(party)));
    const isGone = written.map((party, place) => gone.has(keyOf(party, parties.enterpriseOf[place])));
    for (const [i, { list, decimals, unit }] of currencies.entries()) {
      const rows = rowsWhere(
        list.count,
        (index) => isGone[list.debtor[index]] || isGone[list.creditor[index]],
      );
      const amount = formatUnits(BigInt(sumUnits(gather(list.amount, rows))), decimals);
      if (rows.length > 0) return { code, count: pairs.length, pairs, amount, ...(i > 0 && { unit }) };
    }
    const corrected = currencies[0].corrections.find(({ before, after }) =>
      [...(before ?? []), ...after].some((place) => isGone[place]),
    )?.correction;
    return corrected
      ? { code, count: pairs.length, pairs, amount: (corrected.before ?? corrected.after).amount }
      : [];
  });
}
