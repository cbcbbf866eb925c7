import { formatUnits } from "../../ledger/money";
import { Row } from "./row";

const MOST_NOTICES = 20;

export function noticeWrongTotal(
  { tally, table, settings }: Row,
  line: number,
  ...units: [stated: number, summed: number]
): void {
  if (tally.notices.length >= MOST_NOTICES || !units.every(Number.isFinite)) return;
  const [stated, summed] = units.map((sum) => formatUnits(BigInt(sum), settings.decimals.money));
  tally.notices.push({ code: "totalsDiffer", table: table.source.name, line, stated, summed });
}
