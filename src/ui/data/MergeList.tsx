import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import type { PairDecision } from "../../project/merges";
import { Button, IconButton } from "../kit/Button";
import { undoDecisions } from "./decide";
import { ListTable } from "../table/ListTable";
import { pairColumns } from "./pairColumns";

interface Props {
  readonly decisions: readonly PairDecision[];
  readonly report: ReadingReport;
  readonly isBusy: boolean;
}

/** The pairs that were merged or kept apart, each of which can be undone. */
export function MergeList({ decisions, report, isBusy }: Props): ReactElement {
  const { t } = useTranslation(["identity", "review"]);
  const names = pairColumns(
    decisions,
    [t("merges.name"), t("merges.otherName")],
    [t("review:column.taxId"), t("review:column.otherTaxId")],
  );
  return (
    <ListTable
      label={t("review:data.list.merges")}
      items={decisions}
      columns={[...names, { header: t("merges.decision"), text: ({ list }) => t(`merges.decided.${list}`) }]}
      isBusy={isBusy}
      actions={(decision) => (
        <IconButton
          icon={Undo2}
          label={t("merges.undo", { first: decision.pair[0].name, second: decision.pair[1].name })}
          isDisabled={isBusy}
          onPress={() => undoDecisions([decision], report)}
        />
      )}
      tools={(found) => (
        <Button icon={Undo2} isDisabled={isBusy} onPress={() => undoDecisions(found, report)}>
          {t("merges.undoAll", { number: found.length })}
        </Button>
      )}
    />
  );
}
