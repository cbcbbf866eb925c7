import type { Answers } from "../answers";
import type { JoinedEntries } from "../entries/joinEntries";
import type { PartyPair } from "../party";
import type { PartyDoubtCode, RoundDoubt } from "../roundDoubts";
import { ownerSpellings } from "./ownerSpellings";
import { dismissedAmong, Parties } from "./parties";
import { type EnterprisePair, findPossibleDuplicates } from "./possibleDuplicates";
import { doubtsAbout, findSuspects, type Suspects } from "./suspects";

export interface WhoIsWho {
  readonly parties: Parties;
  /** The user's own, and those that follow from answers to doubts. They hold for the whole series of rounds. */
  readonly merges: readonly PartyPair[];
  readonly dismissed: readonly PartyPair[];
  readonly possibleDuplicates: readonly EnterprisePair[];
  readonly doubts: readonly RoundDoubt[];
}

/** Tells who is who in every currency and source, and which enterprises may still be one, or two. */
export function whoIsWho(joined: JoinedEntries, answers: Answers): WhoIsWho {
  const first = identify(joined, answers);
  const codes = Object.keys(first.suspects) as PartyDoubtCode[];
  const answered = (choice: string): PartyPair[] =>
    codes.flatMap((code) => (answers[code] === choice ? first.suspects[code] : []));
  const said = {
    merges: [...answers.merges, ...answered("merge")],
    dismissed: [...answers.dismissed, ...answered("apart")],
  };
  const isAnswered = codes.some((code) => answers[code] && first.suspects[code].length > 0);
  const { parties, lookalikes, suspects } = isAnswered ? identify(joined, said) : first;
  const isDismissed = dismissedAmong(parties, said.dismissed);
  return {
    ...said,
    parties,
    possibleDuplicates: lookalikes.filter((pair) => !isDismissed(...pair)),
    doubts: doubtsAbout(suspects, joined, parties).filter(({ code }) => !answers[code as PartyDoubtCode]),
  };
}

function identify(
  joined: JoinedEntries,
  said: Pick<Answers, "merges" | "dismissed">,
): { parties: Parties; lookalikes: EnterprisePair[]; suspects: Suspects } {
  const { merges, dismissed } = said;
  let parties = new Parties(joined.written, merges, dismissed);
  const spelt = ownerSpellings([...joined.sources.values()], parties, dismissed);
  if (spelt.length > 0) parties = new Parties(joined.written, [...merges, ...spelt], dismissed);
  const lookalikes = findPossibleDuplicates(parties);
  return { parties, lookalikes, suspects: findSuspects(joined, parties, lookalikes, said) };
}
