import { memo, type ReactNode } from "react";
import { shortName } from "../../wording/shortName";
import type { PageCell, PageColumn } from "../../worker/table/query";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Decimal } from "../kit/Decimal";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { useFormat } from "../kit/useFormat";
import styles from "./Grid.module.css";

/** About four lines of a narrow column. */
const LONGEST_NAME = 72;
/** A text this short, such as the number of an invoice, stays on one line. */
const LONGEST_WORD = 24;

interface Props {
  readonly column: PageColumn;
  readonly cell: PageCell;
  readonly onChoose?: () => void;
}

export const Cell = memo(function Cell({
  column,
  cell: { text, enterprise, tone },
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
    const name = shortName(text, LONGEST_NAME);
    return (
      <span {...(name !== text && { className: styles.longName, title: text })}>
        {enterprise === undefined ? name : <EnterpriseLink enterprise={enterprise} name={name} />}
      </span>
    );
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
      return <Badge tone={tone ?? "info"}>{text}</Badge>;
    case "text":
      return (
        <span className={text.length > LONGEST_WORD ? styles.text : styles.word} title={text}>
          {text}
        </span>
      );
    default:
      return text.length > LONGEST_WORD ? text : <span className={styles.word}>{text}</span>;
  }
});
