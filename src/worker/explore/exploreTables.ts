import type { TableDefinition } from "../table/source";

export const EXPLORE_TABLES = {} satisfies Record<string, TableDefinition>;
