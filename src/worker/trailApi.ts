import type { Correction } from "../import/corrections";
import { debtName } from "../ledger/debts";
import { formatUnits } from "../ledger/money";
import { currencyAt, ownUnits } from "../ledger/ownCurrency";
import type { Sources } from "../project/project";
import { CATALOGS } from "../wording/catalogs";
import type { Language } from "../wording/translator";
import type { Session } from "./session";
import { debtAt, type DebtPlace } from "./trail/debtAt";
import { debtBridge, type DebtBridge } from "./trail/debtBridge";
import { debtEntries, type DebtEntry } from "./trail/debtEntries";
import { correctionOf } from "./trail/statedDebt";

/** A balance may stand for thousands of postings. */
const MOST_ENTRIES = 200;

export interface DebtTrail {
  readonly debtor: string;
  readonly creditor: string;
  /** Its document, or else its id. */
  readonly name: string;
  readonly amount: string;
  /** Null in a round of one currency, for a debt in that. */
  readonly currency: string | null;
  /** The first of `entryCount`. */
  readonly entries: readonly DebtEntry[];
  readonly entryCount: number;
  readonly isCorrected: boolean;
  /** Null while names are hidden, since it holds them. */
  readonly correction: Correction | null;
}

/** How the files lead to one debt, and to the total. */
export class TrailApi {
  constructor(private readonly session: Session) {}

  bridge(): DebtBridge {
    return debtBridge(this.session.run);
  }

  /** `sources` are the loaded ones. Null if no single debt stands for the row. */
  debt(place: DebtPlace, { files, answers }: Sources, language: Language): DebtTrail | null {
    const { run, shown } = this.session;
    const debt = debtAt(run, place);
    if (!debt) return null;
    const correction = correctionOf(run.loaded, debt, answers.corrections ?? []);
    const entries = debtEntries(run.loaded, debt, correction, answers);
    const labelled = (entry: DebtEntry): DebtEntry => {
      const number = files.findIndex(({ name }) => name === entry.file) + 1;
      const label = `${CATALOGS[language].present.labels.file} ${number}`;
      return { ...entry, file: label, table: label };
    };

    const other = run.loaded.ledger.otherCurrencies.indexOf(debt.ledger);
    const { ledger } = shown.run.loaded;
    const holder = other < 0 ? ledger : ledger.otherCurrencies[other];
    const { debts, enterprises } = holder;
    const { currency, decimals } = currencyAt(holder, debts, debt.row);
    return {
      debtor: enterprises.name[debts.debtor[debt.row]],
      creditor: enterprises.name[debts.creditor[debt.row]],
      name: debtName(debts, debt.row),
      amount: formatUnits(ownUnits(debts, debt.row), decimals),
      currency: other < 0 && !ledger.debtCurrencies ? null : currency,
      entries: entries.slice(0, MOST_ENTRIES).map((entry) => (shown.isAnonymous ? labelled(entry) : entry)),
      entryCount: entries.length,
      isCorrected: debts.corrected?.[debt.row] === 1,
      correction: shown.isAnonymous ? null : (correction ?? null),
    };
  }
}
