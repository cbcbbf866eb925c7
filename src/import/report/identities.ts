import type { Answers } from "../answers";
import type { JoinedEntries } from "../entries/joinEntries";
import type { Notice } from "../messages";
import { SHARED_NAME } from "../parties/parties";
import type { WhoIsWho } from "../parties/whoIsWho";
import type { PartyPair } from "../party";
import type { ReadingReport, Spelling } from "../reading";
import type { Register } from "../register/register";

/** Tells who is who, and what is what. */
export function reportIdentities(
  { written, currencies }: JoinedEntries,
  { parties, merges, dismissed, possibleDuplicates }: WhoIsWho,
  { roster, sideTables: { goods, measured } }: Register,
  answers: Answers,
  notices: Notice[],
): Pick<ReadingReport, "spellings" | "possibleDuplicates" | "merges" | "dismissed" | "similarGoods"> {
  const spellings = new Map<string, Spelling>();
  for (const { entries, firstParty } of currencies.flatMap(({ tables, rate }, i) =>
    i === 0 || rate ? tables : [],
  ))
    for (let place = firstParty; place < firstParty + entries.parties.length; place++) {
      const enterprise = parties.enterpriseOf[place];
      const { name: spelling, taxId } = written[place];
      const name = parties.names[enterprise];
      if (
        spelling !== name &&
        enterprise !== SHARED_NAME &&
        ![taxId, parties.taxIds[enterprise], ""].includes(spelling)
      )
        spellings.set(`${enterprise} ${spelling}`, { name, spelling });
    }
  const report = {
    spellings: [...spellings.values()],
    possibleDuplicates: possibleDuplicates
      .filter((pair) => pair.every((enterprise) => roster.has(enterprise)))
      .map(([kept, gone]): PartyPair => [parties.party(kept), parties.party(gone)]),
    merges: merges.map((pair, i) => ({ pair, found: parties.found[i] })),
    dismissed,
    similarGoods: goods.similar(answers.dismissedGoods ?? [], (one, other) => measured.areAlike(one, other)),
  };
  const namesOf = (pair: PartyPair): string[] => pair.map(({ name, taxId }) => name || taxId);
  for (const [code, pairs] of [
    ["spellings", report.spellings.map(({ name, spelling }) => [name, spelling])],
    ["merged", report.merges.flatMap(({ pair, found }) => (found[1] ? [namesOf(pair)] : []))],
    ["possibleDuplicates", report.possibleDuplicates.map(namesOf)],
    ["mergedGoods", [...goods.merged]],
    ["similarGoods", report.similarGoods],
  ] as const)
    if (pairs.length > 0) notices.push({ code, count: pairs.length, value: pairs[0][0], other: pairs[0][1] });
  return report;
}
