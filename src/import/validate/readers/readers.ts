import type { TableKind } from "../../fields";
import type { Row } from "../row";
import { booksReader } from "./books";
import { debtsReader } from "./debts";
import { matrixReader } from "./matrix";
import type { RowReader } from "./rowReader";
import { enterprisesReader, goodsReader, limitsReader, routesReader } from "./sideTables";

export const READERS: Record<TableKind, (row: Row) => RowReader> = {
  debts: debtsReader,
  matrix: matrixReader,
  ledger: booksReader,
  goods: goodsReader,
  enterprises: enterprisesReader,
  routes: routesReader,
  limits: limitsReader,
};
