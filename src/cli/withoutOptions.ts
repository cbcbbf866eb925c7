import type { Command } from "commander";
import type { i18n } from "i18next";
import { debtRef, enterpriseRef, withEdit, type Edit } from "../analysis/whatIf/edit";
import { debtId } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { enterprisesNamed } from "../round/pasted/enterprises";
import { CommandError } from "./exit";
import { collect } from "./options";

/** What the flags leave out, as the user named it. */
export interface Without {
  readonly enterprises: readonly string[];
  readonly debts: readonly string[];
}

/** The function returned gives the names once parsing is done. */
export function addWithoutOptions(command: Command): () => Without {
  command
    .optionsGroup("Model:")
    .option("--without <name>", "leave out an enterprise, by its name or tax id; can be repeated", collect)
    .option(
      "--without-debt <id>",
      "leave out a debt, by its id or else its document; can be repeated",
      collect,
    );
  return () => {
    const { without = [], withoutDebt = [] } =
      command.opts<Partial<Record<"without" | "withoutDebt", string[]>>>();
    return { enterprises: without, debts: withoutDebt };
  };
}

/** Adds to `edits`. A name must fit exactly one enterprise or debt: a guess could leave out the wrong one. */
export function editsWithout(
  edits: readonly Edit[],
  { enterprises, debts }: Without,
  ledger: Ledger,
  translator: i18n,
): readonly Edit[] {
  const added: Edit[] = [
    ...enterprises.map((name): Edit => ({
      kind: "leave-out-enterprise",
      enterprise: enterpriseRef(
        ledger,
        sole("enterprise", "--without", name, enterprisesNamed(ledger.enterprises, name), translator),
      ),
    })),
    ...debts.map((id): Edit => ({
      kind: "leave-out-debt",
      debt: debtRef(ledger, soleDebt(ledger, "--without-debt", id, translator)),
    })),
  ];
  return added.reduce(withEdit, edits);
}

/** A bare network has nothing that these flags could name. */
export function refuseWithout({ enterprises, debts }: Without, translator: i18n): void {
  if (enterprises.length + debts.length === 0) return;
  const flag = enterprises.length > 0 ? "--without" : "--without-debt";
  throw new CommandError(translator.t("terminal:bareNetwork", { flag }));
}

/** The one debt that the value of a flag names. */
export function soleDebt(ledger: Ledger, flag: string, id: string, translator: i18n): number {
  return sole("debt", flag, id, debtsNamed(ledger, id), translator);
}

function sole(
  what: "enterprise" | "debt",
  flag: string,
  name: string,
  found: ArrayLike<number>,
  translator: i18n,
): number {
  if (found.length === 1) return found[0];
  const fault = found.length === 0 ? "none" : "several";
  throw new CommandError(
    translator.t(`terminal:without.${what}.${fault}`, { flag, name, total: found.length }),
  );
}

function debtsNamed({ debts }: Ledger, text: string): Int32Array {
  const byId = rowsWhere(debts.count, (debt) => debtId(debts, debt) === text);
  return byId.length > 0 || text === ""
    ? byId
    : rowsWhere(debts.count, (debt) => debts.document?.at(debt) === text);
}
