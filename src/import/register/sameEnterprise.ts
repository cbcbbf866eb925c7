// The possible duplicates that are worth a doubt, since keeping them apart changes the figures.
import type { Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import type { Answers } from "../answers";
import type { Party, PartyPair } from "../party";
import { isMistyped } from "../values/taxIds";
import { identity } from "./parties";
import { firmName } from "../values/names";
import type { Doubt } from "../doubts";

/** For each doubt, its pairs. A merge keeps the first of a pair. */
export type SuspectPairs = Record<"leadingZeros" | "mistypedIds" | "similarNames", PartyPair[]>;

export function suspectPairs(
  pairs: readonly PartyPair[],
  owners: readonly Party[],
  hasRegister: boolean,
): SuspectPairs {
  const haveIds = (pair: PartyPair): boolean => pair.every(({ taxId }) => taxId !== "");
  const hasSlip = ([kept, other]: PartyPair): boolean => isMistyped(other.taxId, kept.taxId);
  return {
    // A spreadsheet drops the leading zero of a tax id that it takes for a number.
    leadingZeros: pairs
      .filter((pair) => haveIds(pair) && !hasSlip(pair))
      .map(([one, other]) => (one.taxId.length > other.taxId.length ? [one, other] : [other, one])),
    mistypedIds: pairs.filter(hasSlip),
    similarNames: pairs
      .filter((pair) => !haveIds(pair) && mayBeOneFirm(pair))
      .filter(wouldCountTwice(new Set(owners.map(identity)), hasRegister)),
  };
}

/** «ООО Заря» and «АО Заря» are two. */
function mayBeOneFirm(pair: PartyPair): boolean {
  const [one, other] = pair.map(({ name }) => firmName(name).form);
  return one === other || one === "" || other === "";
}

/** Books are matched by name, with each other and with a register. A debt that is not matched is counted from both. */
function wouldCountTwice(owners: ReadonlySet<string>, hasRegister: boolean): (pair: PartyPair) => boolean {
  return (pair) => owners.size > 0 && (hasRegister || pair.some((party) => owners.has(identity(party))));
}

/** The answers with the merges that they ask for made once. Null if they ask for none. */
export function withAnsweredMerges(suspects: SuspectPairs, answers: Answers): Answers | null {
  const codes = codesOf(suspects).filter((code) => answers[code] === "merge");
  const merges = codes.flatMap((code) => suspects[code]);
  if (merges.length === 0) return null;
  const settled = Object.fromEntries(codes.map((code) => [code, "apart"]));
  return { ...answers, ...settled, merges: [...answers.merges, ...merges] };
}

/** At stake are the debts of the enterprises that a merge would remove. */
export function sameEnterpriseDoubts(
  { debts, enterprises, decimals }: Ledger,
  suspects: SuspectPairs,
  answers: Answers,
): Doubt[] {
  return codesOf(suspects).flatMap((code) => {
    const pairs = suspects[code];
    if (pairs.length === 0 || answers[code]) return [];
    const merged = new Set(pairs.map(([, party]) => identity(party)));
    const isMerged = enterprises.key.map((name, row) =>
      merged.has(identity({ name, taxId: enterprises.taxId[row] })),
    );
    const units = debts.amount.reduce(
      (sum, amount, debt) =>
        isMerged[debts.debtor[debt]] || isMerged[debts.creditor[debt]] ? sum + amount : sum,
      0,
    );
    const [value, other] = pairs[0].map((party) => (code === "similarNames" ? party.name : party.taxId));
    return units > 0 ? { code, count: pairs.length, value, other, amount: formatUnits(units, decimals) } : [];
  });
}

function codesOf(suspects: SuspectPairs): (keyof SuspectPairs)[] {
  return Object.keys(suspects) as (keyof SuspectPairs)[];
}
