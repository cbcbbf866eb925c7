import { useMemo, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Doubt } from "../../import/doubts";
import { pairKey } from "../../project/merges";
import { describeDoubtChoice } from "../../wording/describeDoubt";
import { decidePairs } from "../data/decide";
import { ListTable } from "../table/ListTable";
import { pairColumns } from "../data/pairColumns";
import { Button } from "../kit/Button";
import { Segmented } from "../kit/Segmented";
import styles from "./Doubts.module.css";

const LISTS = ["merges", "dismissed"] as const;
type List = (typeof LISTS)[number];
const CHOICES = { merges: "merge", dismissed: "apart" };

interface Props {
  readonly doubt: Extract<Doubt, { pairs: unknown }>;
  readonly isBusy: boolean;
}

/** An answer names its pairs, so it holds for later files and rounds, and covers no pair that those may bring. */
export function PairButtons({ doubt: { code, pairs }, isBusy }: Props): ReactElement {
  const { i18n } = useTranslation();
  return (
    <>
      {LISTS.map((list) => (
        <Button
          key={list}
          isDisabled={isBusy}
          onPress={() => decidePairs(pairs.map((pair) => ({ list, pair })))}
        >
          {describeDoubtChoice(code, CHOICES[list], i18n)}
        </Button>
      ))}
    </>
  );
}

/** The pairs are marked first and answered together, since each answer reads the files again. */
export function DoubtedPairs({ doubt: { pairs }, isBusy }: Props): ReactElement {
  const { t } = useTranslation(["identity", "review"]);
  const [marks, setMarks] = useState<ReadonlyMap<string, List>>(new Map());
  const items = useMemo(() => pairs.map((pair) => ({ pair, key: pairKey(pair) })), [pairs]);
  const marked = items.filter(({ key }) => marks.has(key)).length;
  const left = pairs.length - marked;
  const answer = (rest?: List): void =>
    decidePairs(
      items.flatMap(({ pair, key }) => {
        const list = marks.get(key) ?? rest;
        return list ? { list, pair } : [];
      }),
    );
  return (
    <div className={styles.pairs}>
      <ListTable
        label={t("pairs.title")}
        items={items}
        columns={pairColumns(
          items,
          [t("review:column.enterprise"), t("review:column.lookalike")],
          [t("review:column.taxId"), t("review:column.otherTaxId")],
        )}
        isBusy={isBusy}
        actions={({ pair, key }) => (
          <Segmented<List | "">
            label={t("pairs.answer", { first: pair[0].name, second: pair[1].name })}
            choices={LISTS.map((id) => ({ id, label: t(`pairs.mark.${id}`) }))}
            value={marks.get(key) ?? ""}
            onChange={(chosen) => chosen && setMarks(new Map(marks).set(key, chosen))}
          />
        )}
      />
      <div className={styles.shortcuts}>
        {left > 0 &&
          LISTS.map((list) => (
            <Button key={list} isDisabled={isBusy} onPress={() => answer(list)}>
              {t(`pairs.${marked > 0 ? "rest" : "all"}.${list}`, { number: left })}
            </Button>
          ))}
        {marked > 0 && (
          <Button variant="primary" isDisabled={isBusy} onPress={() => answer()}>
            {t("pairs.confirm", { number: marked })}
          </Button>
        )}
      </div>
    </div>
  );
}
