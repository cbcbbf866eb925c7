export { rowsWhere } from "../ledger/grouping";
