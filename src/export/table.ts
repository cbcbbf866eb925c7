/** A result table that is written out on demand, cell by cell, so that it is never held whole. */
export interface Table {
  /** Its file's name, without the ending. */
  readonly name: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

export interface Column {
  readonly header: string;
  /** A number's cell is exact decimal text with a point, or empty. A term is one of a few words of ours. */
  readonly kind: "text" | "number" | "term";
  /** Its header is the user's, and is never translated. */
  readonly carried?: boolean;
  readonly cell: (row: number) => string;
}

export function textColumn(header: string, cell: Column["cell"]): Column {
  return { header, kind: "text", cell };
}

export function numberColumn(header: string, cell: Column["cell"]): Column {
  return { header, kind: "number", cell };
}

export function termColumn(header: string, cell: Column["cell"]): Column {
  return { header, kind: "term", cell };
}
