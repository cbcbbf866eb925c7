import type { Ledger } from "../../ledger/ledger";
import type { Unit } from "../../ledger/money";
import type { Answers } from "../answers";
import type { RoundEntries } from "../entries/readEntries";
import { tablesCarried } from "../layout/inputTable";
import type { Notice } from "../messages";
import { withDistinctIds } from "./distinctIds";
import { type Settled, settleDoubleCounting } from "./doubleCounting";
import { otherRegisters, type Register } from "./register";
import { sameEnterpriseDoubts } from "./sameEnterprise";
import { toLedger } from "./toLedger";
import type { WhoIsWho } from "./whoIsWho";

/** All that is known of a round, in the currency that it clears. */
export interface RoundRegister extends RoundEntries {
  readonly identities: WhoIsWho;
  readonly register: Register;
}

interface Given {
  readonly unit: Unit;
  /** The debts that earlier rounds have settled. */
  readonly settled: Ledger | null;
  readonly answers: Answers;
}

/** The round's ledger, with those of its other currencies, and the doubts about debts that may count twice. */
export function ledgerOf(
  { tables, decimals, identities, register }: RoundRegister,
  { unit, settled, answers }: Given,
  notices: Notice[],
): Settled {
  const carried = new Set(tablesCarried(tables).map(({ index }) => index));
  const ended = tables.flatMap(({ entries }) => entries.ended);
  const settle = ({ claims, parties }: Register, ledger: Ledger): Settled =>
    settleDoubleCounting(
      { ledger, tables, claims, earlier: { carried, settled, ended, parties } },
      answers,
      notices,
    );

  const hasRoutes = tables.some(({ layout }) => layout.kind === "routes");
  const listed = toLedger(register, { ...unit, decimals, hasRoutes }, notices);
  const { ledger, doubts } = settle(register, listed);
  const otherCurrencies: Ledger[] = [];
  for (const [currency, other] of otherRegisters(tables, identities)) {
    const facts = {
      ...unit,
      currency,
      decimals: { ...decimals, money: decimals.otherMoney },
      hasRoutes: false,
    };
    const found = settle(other, toLedger(other, facts, []));
    if (found.ledger.debts.count > 0) otherCurrencies.push(found.ledger);
    doubts.push(...found.doubts.map((doubt) => ({ ...doubt, unit: { ...unit, currency } })));
  }
  return {
    ledger: { ...ledger, debts: withDistinctIds(ledger.debts), otherCurrencies },
    doubts: [...doubts, ...sameEnterpriseDoubts(listed, identities.suspects, answers)],
  };
}
