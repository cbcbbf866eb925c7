import type { InvitationList } from "../analysis/studies/invitations/list";
import { fileHeaders, type PlacedColumn, type ResultTable } from "./declaration";
import { attributeColumns, money, partyColumns, taxIdColumns } from "./ledgerColumns";

/** Whom to invite, and what each would set off. */
export function invitations(
  { members, setOff }: InvitationList,
  agreed: readonly number[] = [],
): ResultTable<"invitations"> {
  const hasAgreed = new Set(agreed);
  return {
    name: "invitations",
    contents({ run: { ledger }, words }) {
      const parties = { enterprise: (row: number) => members[row] };
      const { taxId } = ledger.enterprises;
      const first: PlacedColumn[] = [
        ...partyColumns(ledger, parties),
        { ...money(ledger, (row) => setOff[row], "setoff"), screen: "cleared", file: "set_off" },
        {
          type: "badge",
          labels: [words.decisions.pins.hasAgreed],
          tones: ["setoff"],
          at: (row) => (hasAgreed.has(members[row]) ? 0 : -1),
          screen: hasAgreed.size > 0 && "reply",
        },
      ];
      const last: PlacedColumn[] = [
        ...taxIdColumns(ledger, parties),
        { type: "label", labels: taxId, at: parties.enterprise, screen: taxId.some(Boolean) && "taxId" },
      ];
      const attributes = attributeColumns(ledger, parties.enterprise, fileHeaders([...first, ...last]));
      return { rowCount: members.length, columns: [...first, ...attributes, ...last] };
    },
  };
}
