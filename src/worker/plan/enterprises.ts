import { moved, type EnterpriseFigure } from "../../analysis/enterpriseFigures";
import { rowsWhere } from "../../ledger/grouping";
import { MODELS } from "../../models/model";
import { figuresOf } from "../figures";
import type { Column, TableDefinition } from "../table/source";
import { PlanColumns, when } from "./planColumns";

export const enterprises: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { count, taxId } = make.ledger.enterprises;
  const figures = figuresOf(make.run);
  const { owesBefore, owedBefore, owesAfter } = figures;
  const { model } = make.run.outcome;
  const of = (figure: EnterpriseFigure) => (row: number) => figures[figure][row];
  return {
    rowCount: count,
    columns: [
      make.enterprise("enterprise", (row) => row),
      ...when<Column>(taxId.some(Boolean), { ...make.head("taxId"), type: "text", values: taxId }),
      ...when(
        model !== "barter",
        make.money("owesBefore", of("owesBefore")),
        make.money("paid", of("paid"), "setoff"),
        make.money("owesAfter", of("owesAfter"), "debt"),
        make.share("share", of("paid"), of("owesBefore")),
        make.money("owedBefore", of("owedBefore")),
        make.money("owedAfter", of("owedAfter")),
      ),
      ...when(
        model === "barter",
        make.money("sold", of("sold"), "barter"),
        make.money("bought", of("bought"), "barter"),
      ),
    ],
    filters: when(
      model !== "barter",
      make.filter("netDebtors", (row) => owesBefore[row] > owedBefore[row]),
      make.filter("netCreditors", (row) => owesBefore[row] < owedBefore[row]),
      make.filter("freed", (row) => owesBefore[row] > 0 && owesAfter[row] === 0),
      make.filter("unrelieved", (row) => owesBefore[row] > 0 && owesAfter[row] >= owesBefore[row]),
    ),
  };
};

/** The enterprises that the present plan treats differently from the one before it. */
export const changes: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const previous = context.session.previous ?? make.run;
  const [then, now] = [figuresOf(previous), figuresOf(make.run)];
  const rows = rowsWhere(now.paid.length, (enterprise) => moved(then, now, enterprise));
  const change = (figure: EnterpriseFigure) => (row: number) =>
    now[figure][rows[row]] - then[figure][rows[row]];
  const either = (part: "loans" | "barter"): boolean =>
    [previous, make.run].some((run) => MODELS[run.outcome.model][part]);
  const signed = (...column: Parameters<PlanColumns["money"]>): Column => ({
    ...make.money(...column),
    signed: true,
  });
  return {
    rowCount: rows.length,
    columns: [
      make.enterprise("enterprise", (row) => rows[row]),
      make.money("paidThen", (row) => then.paid[rows[row]]),
      make.money("paidNow", (row) => now.paid[rows[row]]),
      signed("change", change("paid"), "setoff"),
      signed("collectedChange", change("collected")),
      ...when(either("loans"), signed("borrowedChange", change("borrowed"), "loan")),
      ...when(either("barter"), signed("soldChange", change("sold"), "barter")),
    ],
    filters: [
      make.filter("clearMore", (row) => change("paid")(row) > 0),
      make.filter("clearLess", (row) => change("paid")(row) < 0),
    ],
  };
};
