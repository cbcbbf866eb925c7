import { headerDictionary, type Meanings } from "./map/headers";
import { SYNONYMS } from "./map/synonyms";
import { CELL_RULES, type CellRules } from "./workbook/rules";

/**
 * The parts of reading that a later release may do otherwise. Format version 1 saved files and no ledger, so its
 * files must be read for ever as they were then. Whatever changes how a file is read goes in here, and what it
 * replaces moves to project/v1/readingRules.ts.
 */
export interface ReadingRules {
  readonly cells: CellRules;
  readonly meaningsOf: (header: string) => Meanings;
}

export const CURRENT_RULES: ReadingRules = { cells: CELL_RULES, meaningsOf: headerDictionary(SYNONYMS) };
