import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { CycleProgress } from "../../worker/explore/runCycles";
import type { Sort } from "../../worker/table/query";
import { useCsvForm, useOrder } from "../documents/useOrder";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Progress } from "../kit/Progress";
import { useFormat } from "../kit/useFormat";
import { useCanDownload } from "../state/downloads";
import { DataTable } from "../table/DataTable";
import styles from "./Cycles.module.css";

export const LARGEST_FIRST: Sort = { column: "amount", descending: true };

interface Props {
  readonly listed: number;
  readonly enterprise: number | null;
  readonly stateKey: string;
  readonly onShowAll?: () => void;
  readonly chosen?: number | null;
  readonly revealed?: number | null;
  readonly onChoose: (cycle: number) => void;
}

export function CycleTable({ listed, ...table }: Props): ReactElement {
  const { t } = useTranslation("explore");
  return (
    <DataTable
      name="cycles"
      label={t("cycles.title")}
      firstSort={LARGEST_FIRST}
      version={listed}
      {...table}
    />
  );
}

/** The progress of the search for cycles, or its result. */
export function CycleStatus({ state, count, share, meanLength }: CycleProgress): ReactElement {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const values = { count, total: format.count(count) };
  return (
    <div className={styles.status} data-testid="cycles-status" data-state={state}>
      {state === "cutting" && <Progress label={t("cycles.cutting", values)} done={share} />}
      {state === "complete" &&
        t("cycles.complete", { ...values, steps: format.decimal(String(Number(meanLength.toFixed(1)))) })}
      {state === "cutShort" && (
        <Callout tone="warning">{t("cycles.cutShort", { share: format.percent(share) })}</Callout>
      )}
    </div>
  );
}

export function DownloadCycles(): ReactElement {
  const canDownload = useCanDownload();
  const place = useOrder();
  const form = useCsvForm();
  const name = "cycles.csv";
  return (
    <Button
      icon={Download}
      isDisabled={!canDownload}
      onPress={() => place(name, { kind: "csv", table: "cycles", form })}
    >
      {name}
    </Button>
  );
}
