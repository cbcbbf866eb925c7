import { ArrowUpToLine } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isQuick } from "../../analysis/scenarios/scenario";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { addEdit } from "../whatif/addEdit";

interface Props {
  readonly debt: number;
  readonly wholePair: boolean;
  readonly loss: string;
  readonly onDone: () => void;
}

/** Offers to put a debt first. Where a solve takes no time, it tells the cost beforehand. */
export function PutFirst({ debt, wholePair, loss, onDone }: Props): ReactNode {
  const { t } = useTranslation("why");
  const format = useFormat();
  const previews = useRound(({ result }) => result !== null && isQuick(result));
  const { value } = useAnswer((api) => api.why.puttingFirst(debt, wholePair, loss, previews));
  if (!value) return null;
  const { edits, cost } = value;
  return (
    <Callout tone="info">
      <p data-testid="put-first">
        {cost
          ? t(cost.less > 0 ? "first.preview" : "first.free", {
              more: format.amount(cost.more),
              less: format.amount(cost.less),
            })
          : t("first.hint")}
      </p>
      <div>
        <Button
          icon={ArrowUpToLine}
          onPress={() => {
            onDone();
            addEdit(...edits);
          }}
        >
          {t("first.action")}
        </Button>
      </div>
    </Callout>
  );
}
