import type { CellRules } from "../../import/workbook/rules";

export const V1_CELL_RULES: CellRules = { name: "version 1" };
