// A round as outsiders may see it: the same figures and the same plan, under neutral labels.
import { groupingBy, groupingOf } from "../analysis/groups/grouping";
import { enterpriseSizes } from "../analysis/network/sizes";
import { sortByKey } from "../analysis/sorting";
import { findDebts } from "../analysis/whatIf/debtList";
import {
  debtRef,
  enterpriseRef,
  findDebt,
  findEnterprise,
  NOT_FOUND,
  type DebtRef,
  type Edit,
  type EnterpriseRef,
  type GroupRef,
} from "../analysis/whatIf/edit";
import { findGroups } from "../analysis/whatIf/groupRef";
import { buildTable, type Schema, type TableOf, type TextColumn } from "../ledger/columns";
import { DEBT_COLUMNS, originalRow } from "../ledger/debts";
import { placesIn } from "../ledger/grouping";
import { counterparts } from "../ledger/identity";
import { type Attribute, ENTERPRISE_COLUMNS, type Enterprises, type Ledger } from "../ledger/ledger";
import { MATCH_COLUMNS } from "../ledger/matches";
import { orderLike } from "../models/enterpriseOrder";
import type { Run } from "../tables/run";

/** The words that stand before a number. */
export type LabelWords = Readonly<Record<"enterprise" | "location" | "group" | "document", string>>;

const HIDDEN = "•••";

/** Labels the runs of one loaded ledger. Enterprises are numbered by size, since a file's order may be that of the alphabet. */
export class Anonymiser {
  private readonly ledger: Ledger;
  private readonly names: readonly string[];
  private readonly locations: readonly string[];
  private readonly attributes: readonly Attribute[];

  constructor(
    private readonly real: Ledger,
    private readonly words: LabelWords,
  ) {
    const { enterprises } = real;
    const bySize = sortByKey(enterpriseSizes(real).map((size) => -size));
    this.names = Array.from(placesIn(bySize), (place) => `${words.enterprise} ${place + 1}`);
    // The plan depends on the order of the names, and so must any that is worked out under the labels.
    orderLike(this.names, enterprises);
    const locations = real.locations.map(() => HIDDEN);
    let named = 0;
    for (const enterprise of bySize) {
      const location = enterprises.location[enterprise];
      if (real.locations[location] === enterprises.key[enterprise])
        locations[location] = this.names[enterprise];
      else if (locations[location] === HIDDEN) locations[location] = `${words.location} ${++named}`;
    }
    this.locations = locations;
    this.attributes = (enterprises.attributes ?? []).map((attribute) => {
      const { names, groupOf } = groupingBy(real, attribute);
      const labels = names.map((name, group) => name && `${words.group} ${group + 1}`);
      return { header: attribute.header, values: Array.from(groupOf, (group) => labels[group]) };
    });
    this.ledger = this.labelled(real, this.names);
  }

  /** The report of the reading is not labelled, and must not be shown. */
  run<Known extends Run>(run: Known): Known {
    const { loaded, ledger, edits, standing } = run;
    return {
      ...run,
      loaded: { ...loaded, ledger: this.ledger },
      ledger: this.labelled(ledger, this.names),
      edits: edits.map((edit) => this.conceal(edit)),
      standing: standing && { ...standing, earlier: standing.earlier.map((edition) => this.run(edition)) },
    };
  }

  conceal(edit: Edit): Edit {
    return translate(edit, this.real, this.ledger);
  }

  /** An edit that was made under the labels, as the project must keep it. */
  reveal(edit: Edit): Edit {
    return translate(edit, this.ledger, this.real);
  }

  private labelled(ledger: Ledger, names: readonly string[]): Ledger {
    const { enterprises, debts, matches, otherCurrencies } = ledger;
    const documentOf = (debt: number): string => `${this.words.document} ${originalRow(debts, debt) + 1}`;
    return {
      ...ledger,
      enterprises: {
        ...withoutText(ENTERPRISE_COLUMNS, enterprises),
        key: names,
        name: names,
        attributes: names === this.names ? this.attributes : [],
      },
      debts: {
        ...withoutText(DEBT_COLUMNS, debts),
        id: null,
        document: debts.document && replaced(debts.document, documentOf),
        carried: [],
      },
      matches: matches && withoutText(MATCH_COLUMNS, matches),
      locations: this.locations,
      otherCurrencies: otherCurrencies.map((other) => this.labelled(other, this.namesOf(other.enterprises))),
    };
  }

  /** Those who deal only in another currency have no number. */
  private namesOf(others: Enterprises): string[] {
    return Array.from(counterparts(others, this.real.enterprises), (own) => this.names[own] ?? HIDDEN);
  }
}

/** Follows the schema, so that a column of text which is added later is hidden too. */
function withoutText<Columns extends Schema>(schema: Columns, table: TableOf<Columns>): TableOf<Columns> {
  return buildTable(schema, table.count, (name, { type }) => {
    if (type === "name") return new Array<string>(table.count).fill("");
    const values = table[name];
    return type === "text" && values ? replaced(values as TextColumn, () => HIDDEN) : values;
  });
}

/** A blank stays blank, since that has a meaning. */
function replaced(texts: TextColumn, label: (row: number) => string): TextColumn {
  return { at: (row) => texts.at(row) && label(row) };
}

const NOBODY = { key: HIDDEN, name: HIDDEN, taxId: "" };

/** The same edit in the names of another form of the ledger. */
function translate(edit: Edit, from: Ledger, to: Ledger): Edit {
  if ("group" in edit) return { ...edit, group: translateGroup(edit.group, from, to) };
  if ("debt" in edit) return { ...edit, debt: debtIn(to, findDebt(from, edit.debt), edit.debt) };
  if ("debts" in edit) {
    const rows = findDebts(from, edit.debts);
    return { ...edit, debts: edit.debts.map((ref, i) => debtIn(to, rows[i], ref)) };
  }
  const [enterprise, seller] = [edit.enterprise, "seller" in edit ? edit.seller : edit.enterprise].map(
    (ref) => enterpriseIn(to, findEnterprise(from, ref)),
  );
  return "seller" in edit ? { ...edit, enterprise, seller } : { ...edit, enterprise };
}

function enterpriseIn(ledger: Ledger, row: number): EnterpriseRef {
  return row === NOT_FOUND ? NOBODY : enterpriseRef(ledger, row);
}

function debtIn(ledger: Ledger, row: number, was: DebtRef): DebtRef {
  if (row !== NOT_FOUND) return debtRef(ledger, row);
  return { debtor: NOBODY, creditor: NOBODY, amount: was.amount, id: HIDDEN, row: was.row };
}

function translateGroup(ref: GroupRef, from: Ledger, to: Ledger): GroupRef {
  if (ref.members) {
    const members = ref.members.map((member) => findEnterprise(from, member));
    const namesake = (name: string): number =>
      members.find((member) => from.enterprises.name[member] === name) ?? NOT_FOUND;
    return {
      by: ref.by,
      names: ref.names.map((name) => name && (to.enterprises.name[namesake(name)] ?? HIDDEN)),
      members: members.map((member) => enterpriseIn(to, member)),
    };
  }
  const found = findGroups(from, ref);
  if (!found) return { by: ref.by, names: ref.names.map(() => HIDDEN) };
  const [{ id }, groups] = found;
  return { by: ref.by, names: groups.map((group) => groupingOf(to, id).names[group] ?? HIDDEN) };
}
