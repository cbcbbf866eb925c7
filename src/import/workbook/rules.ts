/** How bytes become rows of cells. See ../rules.ts. */
export interface CellRules {
  readonly name: string;
}

export const CELL_RULES: CellRules = { name: "current" };
