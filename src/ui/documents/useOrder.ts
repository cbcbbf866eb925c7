import { useTranslation } from "react-i18next";
import type { Order } from "../../export/outputs";
import { useFormat } from "../kit/useFormat";
import { download, useDownloads } from "../state/downloads";
import { useSender } from "./sender";

/** Asks the worker to write a file, and saves it. `name` is shown while it is being written. */
export function useOrder(): (name: string, order: Order) => void {
  const { t } = useTranslation("explore");
  const format = useFormat();
  const sender = useSender();
  return (name, order) =>
    void download(name, async (api, onShare) => {
      const file = await api.outputs.file(order, sender, onShare);
      // The workbook and the report say so themselves when cycles are missing; a CSV file cannot.
      const cycles =
        file && order.kind === "csv" && order.table === "cycles" && (await api.explore.cycleProgress());
      if (cycles && cycles.state === "cutShort") {
        const detail = t("cycles.cutShort", { share: format.percent(cycles.share) });
        useDownloads.setState({ trouble: { kind: "partial", name, detail } });
      }
      return file;
    });
}
