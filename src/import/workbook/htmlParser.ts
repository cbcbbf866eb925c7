// Its table of entities is large, so this module is only ever imported on demand.
export { Parser } from "htmlparser2";
