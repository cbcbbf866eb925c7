import type { Letterhead } from "../letterhead";
import type { Fact, Masthead } from "./document";

/** The top of a document to sign. A blank particular leaves a line to fill in by hand. */
export function masthead(head: Letterhead, name: string, facts: Masthead["facts"]): Masthead {
  const { words, particulars, printed, fictional } = head;
  const kicker = [particulars.draft && words.draft, fictional && words.fictional].filter(Boolean).join(" · ");
  return { kicker, name, lead: printed.title, facts };
}

const WIDTHS = { place: 3, date: 3, round: 2, effective: 3 };

type ParticularFact = keyof typeof WIDTHS;

/** A row of particulars, which ends with the unit. */
export function roundFacts(
  head: Letterhead,
  names: readonly ParticularFact[] = ["place", "date", "round", "effective"],
): Fact[] {
  const facts = names.map((name): Fact => [head.words.particulars[name], head.printed[name], WIDTHS[name]]);
  return head.unit ? [...facts, [head.unitLabel, head.unit, 2]] : facts;
}
