import type { Attribute } from "../../ledger/ledger";
import { headerKey } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { attributeColumns } from "../layout/spareColumns";

interface Column {
  readonly header: string;
  readonly values: Map<number, string>;
  /** The enterprises that a new table lists with this column. Even its blank replaces what was carried. */
  readonly stated: Set<number>;
}

/** The attributes of all tables of enterprises. Columns with one header are one attribute. New tables come first. */
export class Attributes {
  private readonly byHeader = new Map<string, Column>();
  private readonly byTable = new Map<InputTable["layout"], Column[]>();

  /** Whether the row has added anything. An enterprise may have a row for each branch, so the first text is kept. */
  add(table: InputTable, enterprise: number, texts: readonly string[]): boolean {
    const columns = this.columnsOf(table);
    let isNews = false;
    texts.forEach((text, at) => {
      const { values, stated } = columns[at];
      if (table.answers.earlier !== "carried") stated.add(enterprise);
      else if (stated.has(enterprise)) return;
      if (text === "" || values.has(enterprise)) return;
      values.set(enterprise, text);
      isNews = true;
    });
    return isNews;
  }

  list(enterpriseCount: number): Attribute[] {
    return [...this.byHeader.values()]
      .filter(({ values }) => values.size > 0)
      .map(({ header, values }) => ({
        header,
        values: Array.from({ length: enterpriseCount }, (_, enterprise) => values.get(enterprise) ?? ""),
      }));
  }

  private columnsOf({ layout }: InputTable): Column[] {
    const columns =
      this.byTable.get(layout) ??
      attributeColumns(layout).map((at) => {
        const header = layout.headers[at];
        const column = this.byHeader.get(headerKey(header)) ?? {
          header,
          values: new Map(),
          stated: new Set(),
        };
        this.byHeader.set(headerKey(header), column);
        return column;
      });
    this.byTable.set(layout, columns);
    return columns;
  }
}
