import type { TFunction } from "i18next";
import type { Ledger } from "../../ledger/ledger";
import { RATE_DECIMALS } from "../../ledger/money";
import type { SolvedRun } from "../../round/run";
import type { page } from "../../wording/en/page";
import { ledgerIn } from "../session";
import type { AmountColumn, Column, Filter, TableContext, Tone } from "../table/source";

type ColumnId = keyof typeof page.columns;
type ByRow = (row: number) => number;

/** Builds the columns and filters of a table about the present plan, each worded by its id. */
export class PlanColumns {
  readonly run: SolvedRun;
  readonly t: TFunction<"page">;

  constructor({ session, translator }: TableContext) {
    this.run = session.solved;
    this.t = translator.getFixedT(null, "page");
  }

  get ledger(): Ledger {
    return ledgerIn(this.run);
  }

  head(id: ColumnId): { id: string; header: string } {
    return { id, header: this.t(`columns.${id}`) };
  }

  enterprise(id: ColumnId, at: ByRow): Column {
    return { ...this.head(id), type: "enterprise", labels: this.ledger.enterprises.name, at };
  }

  money(id: ColumnId, at: AmountColumn["at"], tone?: Tone): AmountColumn {
    const { input } = this.run;
    return {
      ...this.head(id),
      type: "amount",
      decimals: input.kind === "ledger" ? input.ledger.decimals : 0,
      at,
      tone,
    };
  }

  rate(id: ColumnId, at: ByRow): Column {
    return { ...this.head(id), type: "amount", decimals: RATE_DECIMALS, keep: 0, summed: false, at };
  }

  share(id: ColumnId, part: ByRow, whole: ByRow): Column {
    return { ...this.head(id), type: "share", at: (row) => Math.max(0, part(row)) / whole(row) };
  }

  filter(id: keyof typeof page.filters, keeps: Filter["keeps"]): Filter {
    return { id, label: this.t(`filters.${id}`), keeps };
  }
}

/** For spreading into a list: the items, but only if they apply. */
export function when<T>(applies: unknown, ...items: T[]): T[] {
  return applies ? items : [];
}
