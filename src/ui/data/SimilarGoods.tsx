import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { goodsPair } from "../../project/merges";
import { Button } from "../kit/Button";
import { decidePairs } from "./decide";
import { DuplicateActions } from "./DuplicateActions";
import { ListTable } from "../table/ListTable";

export function SimilarGoods({ report, isBusy }: { report: ReadingReport; isBusy: boolean }): ReactElement {
  const { t } = useTranslation(["identity", "review"]);
  return (
    <ListTable
      label={t("review:data.list.similarGoods")}
      items={report.similarGoods.map(goodsPair)}
      columns={[
        { header: t("merges.good"), text: ([kept]) => kept.name },
        { header: t("review:column.lookalike"), text: ([, gone]) => gone.name },
      ]}
      isBusy={isBusy}
      actions={(pair) => <DuplicateActions of="goods" pair={pair} disabled={isBusy} />}
      tools={(found) => (
        <Button
          isDisabled={isBusy}
          onPress={() => decidePairs(found.map((pair) => ({ list: "mergedGoods", pair })))}
        >
          {t("merges.mergeAll", { number: found.length })}
        </Button>
      )}
    />
  );
}
