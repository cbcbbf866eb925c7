import { type DocumentContext, longDate } from "../documentContext";
import type { Fact, Masthead } from "./document";

/** The top of a document to sign. A blank particular leaves a line to fill in by hand. */
export function masthead(head: DocumentContext, name: string, facts: Masthead["facts"]): Masthead {
  const { words, particulars, printed, fictional, editionMark, whatIf } = head;
  const marks = [whatIf || (particulars.draft && words.draft), editionMark, fictional && words.fictional];
  const kicker = marks.filter(Boolean).join(" · ");
  return { kicker, name, lead: printed.title, facts };
}

/** The rows of facts all have this width, so that their columns line up. */
const FACT_ROW = 14;
const PARTICULAR_WIDTH = 3;

type ParticularFact = "place" | "date" | "round" | "effective";

/** A row of particulars, which ends with the unit. */
export function roundFacts(
  { words, printed, unit, unitLabel }: DocumentContext,
  names: readonly ParticularFact[] = ["place", "date", "round", "effective"],
): Fact[] {
  return [
    ...names.map((name): Fact => [words.particulars[name], printed[name], PARTICULAR_WIDTH]),
    [unit ? unitLabel : words.currency, unit, FACT_ROW - names.length * PARTICULAR_WIDTH],
  ];
}

/** A row with the terms of deliveries in lots. */
export function shippingFacts({ words: { shipping }, particulars, language }: DocumentContext): Fact[] {
  return [
    [shipping.date, longDate(particulars.deliveryDate, language), 2 * PARTICULAR_WIDTH],
    [shipping.transport, shipping.payers[particulars.transportPayer], FACT_ROW - 2 * PARTICULAR_WIDTH],
  ];
}

/** A row that says which statement of which edition this is. */
export function codeFacts({ words: { editions }, edition }: DocumentContext, code: string): Fact[] {
  return [
    [editions.edition, String(edition), PARTICULAR_WIDTH],
    [editions.code, code, FACT_ROW - PARTICULAR_WIDTH],
  ];
}
