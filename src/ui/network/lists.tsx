// What lies behind a node or an arrow, the largest first.
import { useState, type ReactElement, type ReactNode } from "react";
import { Button as Row } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { CycleParty } from "../../analysis/cycles/cycleStory";
import type { Largest, ListedDebt, Selection } from "../../analysis/network/details";
import type { Focus, Picture } from "../../analysis/network/picture";
import { shortName } from "../../wording/shortName";
import { useAnswer } from "../bridge/useAnswer";
import { DebtMenu } from "../corrections/DebtMenu";
import { useCycleProgress } from "../cycles/useCycleProgress";
import { Button } from "../kit/Button";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { navigate } from "../state/view";
import { arrowsAt, isSelected, type Moment } from "../../analysis/network/arrows";
import styles from "./Details.module.css";
import { STROKES } from "./strokes";
import { useNames } from "./useNames";

const FIRST_ROWS = 10;
const GROWTH = 3;
const LONGEST_NAME = 32;

interface Subject {
  readonly focus: Focus;
  readonly selection: Selection;
}

function useMost(): [most: number, more: () => void] {
  const [most, setMost] = useState(FIRST_ROWS);
  return [most, () => setMost(GROWTH * most)];
}

interface LinksProps {
  readonly picture: Picture;
  readonly moment: Moment;
  readonly ids: readonly number[];
  readonly onPick: (selection: Selection) => void;
}

/** All the arrows of some nodes, drawn or not. */
export function LinkList({ picture, moment, ids, onPick }: LinksProps): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  const nameOf = useNames(picture);
  const [most, more] = useMost();
  const own = picture.edges.filter((edge) => edge.from !== edge.to && isSelected(edge, { nodes: ids }));
  const arrows = arrowsAt(own, moment);
  const titleOf = (source: number, target: number): string =>
    ids.length > 1
      ? `${nameOf(source)} → ${nameOf(target)}`
      : ids.includes(source)
        ? t("details.to", { name: nameOf(target) })
        : t("details.from", { name: nameOf(source) });
  return (
    <Rows of="links" largest={{ items: arrows.slice(0, most), count: arrows.length }} onMore={more}>
      {({ stroke, source, target, amount, edge: { kind, from, to } }) => (
        <Row className={styles.row} onPress={() => onPick({ kind, from, to })}>
          <span>
            {titleOf(source, target)}
            {kind !== "debt" && <small> · {t(`stroke.${stroke}`)}</small>}
          </span>
          <b>{format.compact(amount)}</b>
          <i
            style={{
              width: `${(100 * amount) / arrows[0].amount}%`,
              background: `var(${STROKES[stroke].colour})`,
            }}
          />
        </Row>
      )}
    </Rows>
  );
}

export function DebtList({
  focus,
  selection,
  onEnterprise,
}: Subject & { onEnterprise: (enterprise: number) => void }): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  const [most, more] = useMost();
  const answer = useAnswer((api) => api.network.debts(focus, selection, most), [focus, selection, most]);
  const link = ({ node, name }: CycleParty): ReactElement => (
    <Button variant="link" onPress={() => onEnterprise(node)}>
      {shortName(name ?? "", LONGEST_NAME)}
    </Button>
  );
  const fateOf = ({ amount, settled }: ListedDebt): string | null => {
    if (settled === null) return null;
    if (settled === 0) return t("details.clearedNone");
    return settled === amount
      ? t("details.clearedAll")
      : t("details.cleared", { amount: format.amount(settled) });
  };
  return (
    <Answered answer={answer}>
      {(largest) => (
        <Rows of="debts" largest={largest} onMore={more}>
          {(debt) => (
            <div className={styles.debt}>
              <p>
                {link(debt.debtor)} → {link(debt.creditor)}
              </p>
              <DebtMenu place={{ table: "loaded", row: debt.row }} id={debt.name} stale={answer.pending} />
              <p className={styles.sums}>
                <b>{format.amount(debt.amount)}</b>
                <small data-cleared={Boolean(debt.settled)}>{fateOf(debt)}</small>
              </p>
              <small>
                {t(debt.date ? "details.debtOf" : "details.debt", {
                  name: debt.name,
                  date: debt.date && format.date(debt.date),
                })}
              </small>
            </div>
          )}
        </Rows>
      )}
    </Answered>
  );
}

export function CycleList({ focus, selection }: Subject): ReactElement {
  const { t } = useTranslation(["network", "explore"]);
  const format = useFormat();
  const [most, more] = useMost();
  const found = useCycleProgress().value?.listed;
  const answer = useAnswer(
    (api) => api.network.cycles(focus, selection, most),
    [focus, selection, most, found],
  );
  return (
    <Answered answer={answer}>
      {(largest) => (
        <>
          <Rows of="cycles" largest={largest} onMore={more}>
            {({ cycle, amount, isChain, route, isCut }) => (
              <Row className={styles.row} onPress={() => navigate({ cycle })}>
                <span>
                  {t(isChain ? "explore:cycle.chainTitle" : "explore:cycle.title", { number: cycle + 1 })}
                </span>
                <b>{format.amount(amount)}</b>
                <small>
                  {[
                    ...route.map(({ name }) => shortName(name ?? t("explore:bank"), LONGEST_NAME)),
                    ...(isCut ? ["…"] : []),
                  ].join(" → ")}
                </small>
              </Row>
            )}
          </Rows>
          {!largest.isWhole && <small>{t("details.firstCycles")}</small>}
        </>
      )}
    </Answered>
  );
}

interface RowsProps<Item> {
  readonly of: "links" | "debts" | "cycles";
  readonly largest: Largest<Item>;
  readonly onMore: () => void;
  readonly children: (item: Item) => ReactNode;
}

/** A longer list is for the tables. */
const MOST_ROWS = 270;

function Rows<Item>({ of, largest: { items, count }, onMore, children }: RowsProps<Item>): ReactElement {
  const { t } = useTranslation("network");
  const format = useFormat();
  if (count === 0) return <small>{t(`details.none.${of}`)}</small>;
  return (
    <>
      <ol className={styles.rows} aria-label={t(`details.${of}`)}>
        {items.map((item, i) => (
          <li key={i}>{children(item)}</li>
        ))}
      </ol>
      {items.length < count && (
        <p className={styles.sums}>
          <small>
            {t("details.largest", { shown: format.count(items.length), total: format.count(count) })}
          </small>
          {items.length < MOST_ROWS && (
            <Button variant="link" onPress={onMore}>
              {t("details.more")}
            </Button>
          )}
        </p>
      )}
    </>
  );
}
