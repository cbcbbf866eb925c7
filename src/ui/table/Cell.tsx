import { Check, CircleDashed, EqualNot } from "lucide-react";
import { memo, type CSSProperties, type ReactNode } from "react";
import type { PageCell, PageColumn } from "../../worker/table/query";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Decimal } from "../kit/Decimal";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { ShortName } from "../kit/ShortName";
import { useFormat } from "../kit/useFormat";
import styles from "./Grid.module.css";

/** A longer name is set smaller, in two lines at most, so that ten rows still fit a small screen. */
const LONGEST_NAME = 30;
/** A text this short, such as the number of an invoice, stays on one line. */
const LONGEST_WORD = 24;
/** A longer one gets the width for two lines, up to this many characters in each. */
const LONGEST_LINE = 40;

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
  cell: { text, enterprise, tone, mark },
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
  // A party to a debt in another currency may be no enterprise of the round, and has no link.
  if (enterprise !== undefined || column.id === "debtor" || column.id === "creditor") {
    const name = <ShortName name={text} longest={LONGEST_NAME} className={styles.longName} />;
    return enterprise === undefined ? name : <EnterpriseLink enterprise={enterprise} name={name} />;
  }
  switch (column.type) {
    case "amount":
      return (
        <span className={Number(text) === 0 ? styles.zero : undefined}>
          {column.signed && Number(text) > 0 && "+"}
          <Decimal exact={text} />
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
    default: {
      if (text.length <= LONGEST_WORD) return <span className={styles.word}>{text}</span>;
      const width = { "--line-width": `${Math.min(0.58 * text.length, LONGEST_LINE)}ch` } as CSSProperties;
      return (
        <span className={column.type === "text" ? styles.text : styles.label} style={width} title={text}>
          {text}
        </span>
      );
    }
  }
});
