import { nameKey } from "../../ledger/identity";
import type { InputTable } from "../layout/inputTable";
import type { WhyNotTaken } from "../rows/row";

/** What is known of a subject, with the table and the name of the first row about it. */
interface Known<Fields> {
  fields: Fields;
  readonly table: InputTable;
  readonly name: string;
}

/** Routes, limits or profiles, by subject. A second row about one may add to the first or repeat it, but not say otherwise. */
export class StatedOnce<Subject, Fields extends object> {
  private readonly known = new Map<Subject, Known<Fields>>();

  /** `name` differs between two rows that only a merge has given one subject. */
  enter(subject: Subject, fields: Fields, table: InputTable, name: string): WhyNotTaken {
    const first = this.known.get(subject);
    if (!first) {
      this.known.set(subject, { fields, table, name });
      return null;
    }
    const stated = Object.keys(fields) as (keyof Fields)[];
    const repeated = stated.filter((field) => field in first.fields);
    if (repeated.some((field) => first.fields[field] !== fields[field])) {
      // Its likely cause is a merge, or a corrected table beside the old one.
      if (nameKey(first.name) !== nameKey(name)) return "contradictsMerged";
      return first.table === table ? "contradiction" : "contradictsTable";
    }
    if (repeated.length === stated.length) return "repeat";
    first.fields = { ...first.fields, ...fields };
    return null;
  }

  get size(): number {
    return this.known.size;
  }

  get(subject: Subject): Fields | undefined {
    return this.known.get(subject)?.fields;
  }

  *[Symbol.iterator](): Generator<[Subject, Fields]> {
    for (const [subject, { fields }] of this.known) yield [subject, fields];
  }

  /** In the order of their first rows. */
  values(): Fields[] {
    return Array.from(this.known.values(), ({ fields }) => fields);
  }
}
