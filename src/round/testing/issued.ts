import { debtRef, enterpriseRef } from "../../analysis/whatIf/edit";
import { withEdition } from "../../project/issued";
import { amend, editionFrom, lastEditionOf } from "../editions";
import { quietly, runOf, workOf } from "./rounds";

export async function issued(files: Record<string, string>, options = {}) {
  const work = workOf(files, options);
  return lastEditionOf(work, { run: await runOf(work), editions: [] });
}

/** Withdraws an enterprise by its name, or a debt by its row. */
export function amended({ work, edition }, gone: string | number, goal: string) {
  const { ledger } = edition.loaded;
  const withdrawn = [
    typeof gone === "string"
      ? {
          kind: "leave-out-enterprise",
          enterprise: enterpriseRef(ledger, ledger.enterprises.key.indexOf(gone)),
        }
      : { kind: "leave-out-debt", debt: debtRef(ledger, gone) },
  ];
  const run = amend(edition, withdrawn, goal, quietly);
  const project = withEdition(work.project, editionFrom(run, withdrawn, "2026-07-01"));
  return { work: { ...work, project }, edition: run };
}

export const numberOf = ({ edition }, name: string): number => edition.ledger.enterprises.key.indexOf(name);
