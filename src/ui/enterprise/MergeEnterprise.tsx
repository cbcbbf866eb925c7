import { Merge } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RemoteApi } from "../bridge/bridge";
import { useAnswer } from "../bridge/useAnswer";
import { MergeDialog, type Mergeable } from "../data/MergeDialog";
import { IconButton } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { ViewFailure } from "../kit/Failure";

interface Props {
  readonly enterprise: number;
  readonly name: string;
  readonly isDisabled?: boolean;
}

export function MergeEnterprise({ enterprise, name, isDisabled }: Props): ReactNode {
  const { t } = useTranslation("identity");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Merge}
        label={t("merging.merges.action", { name })}
        isDisabled={isDisabled}
        onPress={() => setOpen(true)}
      />
      {isOpen && <MergeEnterpriseDialog enterprise={enterprise} onClose={() => setOpen(false)} />}
    </>
  );
}

function MergeEnterpriseDialog({
  enterprise,
  onClose,
}: {
  enterprise: number;
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation("identity");
  const { value: subject, error } = useAnswer((api) => mergeable(api, enterprise), [enterprise]);
  if (error !== null)
    return (
      <Dialog title={t("merging.merges.title")} onClose={onClose}>
        <ViewFailure message={error} />
      </Dialog>
    );
  return subject && <MergeDialog list="merges" subject={subject} find={find} onClose={onClose} />;
}

async function find(api: RemoteApi, typed: string): Promise<Mergeable[]> {
  const found = await api.explore.findEnterprises(typed);
  return Promise.all(found.map(({ enterprise }) => mergeable(api, enterprise)));
}

/** Its `key` is its name as the debts write it. The tax id tells namesakes apart. */
async function mergeable(api: RemoteApi, enterprise: number): Promise<Mergeable> {
  const { key, name, taxId } = (await api.results.enterprise(enterprise)).ref;
  return {
    id: enterprise,
    label: taxId && taxId !== name ? `${name} · ${taxId}` : name,
    party: { name: key, taxId },
  };
}
