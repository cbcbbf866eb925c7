import type { TableDefinition } from "../table/source";

export const REVIEW_TABLES = {} satisfies Record<string, TableDefinition>;
