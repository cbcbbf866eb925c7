import { INVOICE_DETAIL_NAMES, originalRow, vatIn } from "../ledger/debts";
import { ownPart, ownUnits, ownVatIn } from "../ledger/ownCurrency";
import { isSettlement, settlesDebts } from "../models/model";
import { fileHeaders, verbatim, type PlacedColumn, type ResultTable } from "./declaration";
import { shownDetails, detailsOf, filedDetails, shownCarried } from "./detailColumns";
import { OwnCurrencies } from "./ownCurrency";
import { perRun } from "./run";
import {
  correctedColumn,
  idCells,
  money,
  partyColumns,
  share,
  taxIdColumns,
  termCells,
} from "./ledgerColumns";
import type { ByRow } from "./table";

/** One object for a run, so that its sort order is computed once. */
const idsOf = perRun((run) => idCells(run.ledger));

/** On the screen these follow the figures. No debt that takes part is `excluded`. */
const LESSER_DETAILS = INVOICE_DETAIL_NAMES.filter((name) => !["document", "due", "excluded"].includes(name));

/** A row for each debt. The documents of a redistribution use it too, to list the debts that end. */
export const offsets: ResultTable<"offsets"> = {
  name: "offsets",
  models: isSettlement,
  usefulIn: settlesDebts,
  contents({ run, words }) {
    const { ledger } = run;
    const { plan } = run.outcome;
    const { debts } = ledger;
    const setsOff = plan.kind === "settlement";
    const settled = setsOff ? plan.settled : debts.amount;
    const numbered = debts.id === null;
    const parties = {
      debtor: (debt: number) => debts.debtor[debt],
      creditor: (debt: number) => debts.creditor[debt],
    };
    const amount: ByRow = (debt) => debts.amount[debt];
    const setOff: ByRow = (debt) => settled[debt];
    const remainder: ByRow = (debt) => debts.amount[debt] - settled[debt];
    const unconfirmed: ByRow<boolean> = (debt) => debts.unconfirmed?.[debt] === 1;

    const own = OwnCurrencies.of(ledger);
    const ownAmount: ByRow = (debt) => ownUnits(debts, debt);
    const ownSetOff: ByRow = (debt) => ownPart(debts, debt, settled[debt]);
    const ownVat: ByRow = (debt) => ownVatIn(debts, debt, settled[debt]);
    const originals = own?.columns(words, ownAmount, ownSetOff) ?? [];

    // The screen has it after the remainder, which must stay in sight on a laptop.
    const due = shownDetails(ledger, words, ["due"]);
    const first: PlacedColumn[] = [
      { ...idsOf(run), screen: !numbered && "id", file: "id", document: "id" },
      { type: "number", at: (debt) => originalRow(debts, debt) + 1, screen: numbered && "id" },
      ...partyColumns(ledger, parties),
      {
        type: "badge",
        labels: [words.documents.unconfirmed, words.invoices.partlyConfirmed],
        at: (debt) => (unconfirmed(debt) ? Math.sign(debts.confirmed?.[debt] ?? 0) : -1),
        document: verbatim("unconfirmed"),
      },
      ...shownDetails(ledger, words, ["document"]),
      ...due.map((column) => ({ ...column, screen: false as const })),
      {
        ...money(ledger, amount),
        own: own?.beside(ownAmount),
        screen: own?.valueHeader("amount", words) ?? "amount",
        file: "amount",
        document: "amount",
      },
      {
        ...money(ledger, setOff, "setoff"),
        own: own?.beside(ownSetOff),
        screen: own?.valueHeader("cleared", words) ?? "cleared",
        file: "set_off",
        document: setsOff && "setOff",
      },
      {
        ...money(ledger, remainder, "debt"),
        own: own?.beside((debt) => ownAmount(debt) - ownSetOff(debt)),
        screen: own?.valueHeader("remainder", words) ?? "remainder",
        file: "remainder",
        document: setsOff && "remainder",
      },
      ...originals.map((column) => ({ ...column, file: false as const })),
      correctedColumn(ledger, words),
      ...due.map((column) => ({ ...column, document: false as const })),
      // Beside an invoice's details, there is no room for it.
      { ...share(setOff, amount), screen: detailsOf(debts).length === 0 && !own && "share" },
      ...termCells(ledger, "weight").map((cells): PlacedColumn => ({ ...cells, screen: "priority" })),
      ...termCells(ledger, "minimum").map((cells): PlacedColumn => ({ ...cells, screen: "minimum" })),
      ...taxIdColumns(ledger, parties),
    ];
    const vatSetOff: PlacedColumn[] = detailsOf(debts).includes("vat")
      ? [
          {
            ...money(ledger, (debt) => vatIn(debts, debt, settled[debt])),
            own: own?.beside(ownVat),
            screen: "vatSetOff",
            file: "vat_set_off",
            document: { id: "vat_set_off", header: words.documents.columns.vat },
          },
        ]
      : [];
    return {
      rowCount: debts.count,
      unsummedRow: ledger.endsWithPurchase ? debts.count - 1 : undefined,
      columns: [
        ...first,
        ...filedDetails(ledger, words, fileHeaders([...first, ...vatSetOff, ...originals])),
        ...shownDetails(ledger, words, LESSER_DETAILS),
        ...vatSetOff,
        ...shownCarried(ledger),
        ...originals.map((column) => ({ ...column, screen: false as const })),
      ],
      filters: {
        inFull: (debt) => remainder(debt) === 0,
        inPart: (debt) => settled[debt] > 0 && remainder(debt) > 0,
        untouched: (debt) => settled[debt] === 0,
        unconfirmed: debts.unconfirmed !== null && unconfirmed,
        corrected: debts.corrected !== null && ((debt) => debts.corrected?.[debt] === 1),
      },
    };
  },
};
