import { ArrowUpToLine } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isQuick } from "../../analysis/variants/variant";
import type { Explanation } from "../../analysis/why/explain";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { addEdit } from "../whatif/addEdit";

interface Props {
  readonly debt: number;
  readonly wholePair: boolean;
  readonly found: Extract<Explanation, { reason: "outweighed" | "tie" }>;
  readonly onDone: () => void;
}

/** Offers to put a debt first. Where a solve takes no time, it tells the cost beforehand. */
export function PutFirst({ debt, wholePair, found, onDone }: Props): ReactNode {
  const { t } = useTranslation("why");
  const format = useFormat();
  const previews = useRound(({ result }) => result !== null && isQuick(result));
  const loss = found.reason === "tie" ? "0" : found.loss;
  const { value } = useAnswer((api) => api.why.puttingFirst(debt, wholePair, loss, previews));
  if (!value) return null;
  const { edits, cost } = value;
  // A loss under "no loss to the round" would otherwise read as a contradiction.
  const goesBeyondTie = found.reason === "tie" && cost !== null && cost.less > 0 && cost.more > found.room;
  return (
    <Callout tone="info">
      <p data-testid="put-first">
        {cost
          ? t(cost.less > 0 ? "first.preview" : "first.free", {
              more: format.amount(cost.more),
              less: format.amount(cost.less),
            })
          : t("first.hint")}
        {goesBeyondTie && ` ${t("first.beyondTie", { room: format.amount(found.room) })}`}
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
