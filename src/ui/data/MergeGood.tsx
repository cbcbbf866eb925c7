import { Merge } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RemoteApi } from "../bridge/bridge";
import { IconButton } from "../kit/Button";
import { useNamesHidden } from "../state/names";
import type { RowOptions } from "../table/Row";
import { MergeDialog, type Mergeable } from "./MergeDialog";

/** For the table of goods. Labels cannot be merged, so it has none while names are hidden. */
export function useGoodActions(): RowOptions["actions"] {
  return useNamesHidden() ? undefined : goodActions;
}

const goodActions: RowOptions["actions"] = ({ row, cells: [name] }, stale) => (
  <MergeGood good={mergeable({ good: row, name: name.text })} isDisabled={stale} />
);

function MergeGood({ good, isDisabled }: { good: Mergeable; isDisabled: boolean }): ReactNode {
  const { t } = useTranslation("identity");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Merge}
        label={t("merging.mergedGoods.action", { name: good.label })}
        isDisabled={isDisabled}
        onPress={() => setOpen(true)}
      />
      {isOpen && (
        <MergeDialog
          list="mergedGoods"
          subject={good}
          find={(api, typed) => find(api, typed, good.id)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

async function find(api: RemoteApi, typed: string, other: number): Promise<Mergeable[]> {
  return (await api.explore.findGoods(typed, other)).map(mergeable);
}

function mergeable({ good, name }: { good: number; name: string }): Mergeable {
  return { id: good, label: name, party: { name, taxId: "" } };
}
