import { Check, CircleDashed, EqualNot } from "lucide-react";
import { memo, type ReactNode } from "react";
import { withShortLegalForm } from "../../wording/shortName";
import type { PageCell, PageColumn } from "../../worker/table/query";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Decimal } from "../kit/Decimal";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { useFormat } from "../kit/useFormat";
import { holdsNames } from "./columnNeeds";
import styles from "./Grid.module.css";

/** A longer name has its legal form abbreviated. */
const LONGEST_NAME = 30;

const MARKS = {
  same: <Check aria-hidden />,
  different: <EqualNot aria-hidden />,
  oneSided: <CircleDashed aria-hidden />,
};

interface Props {
  readonly column: PageColumn;
  readonly cell: PageCell;
  readonly onChoose?: () => void;
}

export const Cell = memo(function Cell({
  column,
  cell: { text, currency, enterprise, tone, mark },
  onChoose,
}: Props): ReactNode {
  const format = useFormat();
  if (text === "") return null;
  if (onChoose)
    return (
      <Button variant="link" onPress={onChoose}>
        {text}
      </Button>
    );
  if (holdsNames(column)) {
    const name = (
      <span className={styles.name} title={text}>
        {text.length > LONGEST_NAME ? withShortLegalForm(text) : text}
      </span>
    );
    return enterprise === undefined ? name : <EnterpriseLink enterprise={enterprise} name={name} />;
  }
  switch (column.type) {
    case "amount":
      return (
        <span className={Number(text) === 0 ? styles.zero : undefined}>
          {column.signed && Number(text) > 0 && "+"}
          <Decimal exact={text} />
          {currency && <span className={styles.currency}>{`\u00a0${currency}`}</span>}
        </span>
      );
    case "share":
      return (
        <span className={styles.share}>
          {format.percent(Number(text))}
          <span className={styles.meter}>
            <span style={{ width: `${100 * Number(text)}%` }} />
          </span>
        </span>
      );
    case "date":
      return format.date(text);
    case "badge":
      return (
        <Badge tone={tone ?? "info"}>
          {mark && MARKS[mark]}
          {text}
        </Badge>
      );
    case "text":
      return (
        <span className={styles.text} title={text}>
          {text}
        </span>
      );
    default:
      return text;
  }
});
