// How documents name an enterprise, and ask for its signature.
import type { Enterprises } from "../../ledger/ledger";
import type { DocumentContext } from "../documentContext";
import { annotated, type Annotated, type Cell, type Fact, type Signature } from "./document";

type Requisite = "kpp" | "address" | "signatory" | "authority";

export function requisite(enterprises: Enterprises, name: Requisite, party: number): string {
  return enterprises[name]?.at(party) ?? "";
}

const labelled = (label: string, value: string): string => value && `${label} ${value}`;

/** A name, with the tax id, the KPP and the address. */
export function partyInFull(enterprises: Enterprises, party: number, { words }: DocumentContext): Annotated {
  const ids = [
    labelled(words.columns.taxId, enterprises.taxId[party]),
    labelled(words.party.kpp, requisite(enterprises, "kpp", party)),
  ];
  const remarks = [ids.filter(Boolean).join(", "), requisite(enterprises, "address", party)].filter(Boolean);
  return { text: enterprises.name[party], remarks };
}

/** For a document that gives each party in full elsewhere. Only namesakes need their tax ids. */
export function partyInBrief(enterprises: Enterprises, { words }: DocumentContext): (party: number) => Cell {
  const bearers = new Map<string, number>();
  for (const name of enterprises.name) bearers.set(name, (bearers.get(name) ?? 0) + 1);
  return (party) => {
    const text = enterprises.name[party];
    const taxId = labelled(words.columns.taxId, enterprises.taxId[party]);
    return bearers.get(text) === 1 || !taxId ? text : { text, remarks: [taxId] };
  };
}

/** Such as "Creditor: Mill", to head that party's rows. */
export function inRole(role: string, party: Cell): Annotated {
  const { text, remarks } = annotated(party);
  return { text: `${role}: ${text}`, remarks };
}

/** Two rows for the head of an enterprise's own document. A KPP gets no line, since many parties have none. */
export function partyFacts(enterprises: Enterprises, party: number, { words }: DocumentContext): Fact[][] {
  const fact = (name: Requisite, width: number): Fact => [
    words.party[name],
    requisite(enterprises, name, party),
    width,
  ];
  const kpp = requisite(enterprises, "kpp", party) ? [fact("kpp", 2)] : [];
  return [
    [
      [words.columns.enterprise, enterprises.name[party], 9],
      [words.columns.taxId, enterprises.taxId[party], kpp.length > 0 ? 3 : 5],
      ...kpp,
    ],
    [fact("address", 6), fact("signatory", 3), fact("authority", 5)],
  ];
}

/** A page of signatures may be parted from the rest, so each says which edition and which figures it is for. */
export function withEditionMark(
  signature: Signature,
  { editionMark, words }: DocumentContext,
  code?: string,
): Signature {
  if (!editionMark) return signature;
  const { text, remarks } = annotated(signature.signer);
  const mark = code ? `${editionMark} · ${words.editions.code}: ${code}` : editionMark;
  return { ...signature, signer: { text, remarks: [...remarks, mark] } };
}

/** Lines for the head, or whoever signs instead, and for the chief accountant. */
export function partySignature(
  signer: Cell,
  signatory: string,
  { words: { sign } }: DocumentContext,
): Signature {
  const lines = [
    { text: signatory || sign.head, remarks: [signatory ? sign.namedLine : sign.line] },
    { text: sign.accountant, remarks: [sign.accountantLine] },
  ];
  return { kind: "signature", signer, lines };
}

export function roleSignature(
  role: "organiser" | "lender",
  { words: { sign }, particulars }: DocumentContext,
): Signature {
  const name = particulars[role].trim();
  const signer = name ? inRole(sign[role], name) : sign[role];
  return { kind: "signature", signer, lines: [{ text: sign.who, remarks: [sign.namedLine] }] };
}
