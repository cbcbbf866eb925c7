import type { ReactNode } from "react";
import { formatUnits } from "../../ledger/money";
import { useDecimals } from "../state/round";
import styles from "./figures.module.css";
import { useFormat } from "./useFormat";

/** As many as a group of thousands has digits. */
const MISREAD_DECIMALS = 3;

/** Exact decimal text. Three decimals are set smaller, so that nobody reads them as thousands. */
export function Decimal({ exact }: { exact: string }): ReactNode {
  const text = useFormat().decimal(exact);
  const length = MISREAD_DECIMALS + 1;
  if (exact.at(-length) !== ".") return text;
  return (
    <>
      {text.slice(0, -length)}
      <span className={styles.fraction}>{text.slice(-length)}</span>
    </>
  );
}

/** An amount that stands beside others. With three decimals it keeps them even when whole, so that all line up. */
export function Amount({ units }: { units: number }): ReactNode {
  const decimals = useDecimals();
  return <Decimal exact={withoutIdleDecimals(formatUnits(units, decimals))} />;
}

export function withoutIdleDecimals(exact: string): string {
  return exact.at(-MISREAD_DECIMALS - 1) === "." ? exact : exact.replace(/\.0+$/, "");
}
