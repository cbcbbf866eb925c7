import type { Totals } from "../../models/outcome";
import type { Catalog } from "../../tables/declaration";
import type { SolvedRun } from "../../tables/run";
import type { DocumentContext } from "../documentContext";
import { deliversLots, documentKind, type DocumentKind } from "../particulars";
import type { Clause, Section } from "./document";

/** As the user would type it: a clause on each line. */
export function standardClauses(
  { clauses }: Catalog["documents"],
  kind: DocumentKind,
  { borrowed, ownFunds, barter, lots }: Pick<Totals, "borrowed" | "ownFunds" | "barter" | "lots">,
): string {
  return [
    ...clauses[lots && kind === "barter" ? "barterInLots" : kind],
    ...(deliversLots({ lots, barter }) ? clauses.deliveries : []),
    ...(lots?.balancing ? clauses.balancing : []),
    ...(borrowed > 0 ? clauses.loans : []),
    ...(ownFunds > 0 ? clauses.ownFunds : []),
    ...clauses.common,
  ].join("\n");
}

const OWN_NUMBER = /^\d+(\.\d+)*[.)]\s|^\d+(\.\d+)+\s/;

/** The first section of every statement and of the agreement, so that all the parties sign the same words. */
export function termsSection(
  { outcome: { model, totals } }: SolvedRun,
  { words, particulars, edition }: DocumentContext,
): Section {
  const kind = documentKind(model);
  const lines = (particulars.clauses[kind].trim() || standardClauses(words, kind, totals))
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  // Amending relies on this clause, so the user's own text does not replace it.
  if (edition !== null)
    lines.push([words.editions.consent[kind], ...(totals.lots ? [words.shipping.consent] : [])].join(" "));
  // Clauses that are numbered already may refer to each other by those numbers.
  const isNumbered = lines.some((line) => OWN_NUMBER.test(line));
  const blocks = lines.map((text, i): Clause => ({
    kind: "clause",
    number: isNumbered ? "" : `1.${i + 1}.`,
    text,
  }));
  return { heading: words.terms, blocks };
}
