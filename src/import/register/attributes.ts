import type { Attribute } from "../../ledger/ledger";
import { headerKey } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { attributeColumns } from "../layout/spareColumns";

interface Column {
  readonly header: string;
  readonly values: Map<number, string>;
  /** By enterprise: the last new table that lists it with this column. Even a blank there replaces what was carried. */
  readonly statedIn: Map<number, number>;
}

/** What people write where they have no value. */
const NONE = /^([-–—?]+|н\/д|n\/a|нет данных|не указан[аоы]?|неизвестно|unknown|not stated)$/i;

/** The attributes of all tables of enterprises. Columns with one header are one attribute. New tables come first. */
export class Attributes {
  /** The table of each value that has taken the place of another table's. */
  readonly replacedBy: string[] = [];
  private readonly byHeader = new Map<string, Column>();
  private readonly byTable = new Map<number, Column[]>();

  /**
   * Whether the row has told anything new. A later table is likely a corrected one, and holds. Within one, an enterprise
   * may have a row for each branch, and the first holds. A row that `isOfMerged` only fills blanks.
   */
  add(table: InputTable, enterprise: number, texts: readonly string[], isOfMerged: boolean): boolean {
    const isCarried = table.answers.earlier === "carried";
    const columns = this.columnsOf(table);
    let isNews = false;
    texts.forEach((text, at) => {
      const { values, statedIn } = columns[at];
      const [known, source] = [values.get(enterprise), statedIn.get(enterprise)];
      if (isCarried && source !== undefined) return;
      if (!isCarried && !isOfMerged) statedIn.set(enterprise, table.index);
      if (text === "" || text === known || NONE.test(text)) return;
      if (known !== undefined && (isCarried || isOfMerged || source === table.index)) return;
      if (known !== undefined) this.replacedBy.push(table.source.name);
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

  private columnsOf({ layout, index }: InputTable): Column[] {
    const columns =
      this.byTable.get(index) ??
      attributeColumns(layout).map((at) => {
        const header = layout.headers[at];
        const column = this.byHeader.get(headerKey(header)) ?? {
          header,
          values: new Map(),
          statedIn: new Map(),
        };
        this.byHeader.set(headerKey(header), column);
        return column;
      });
    this.byTable.set(index, columns);
    return columns;
  }
}
