import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Party } from "../../import/party";
import type { RemoteApi } from "../bridge/bridge";
import { Confirm } from "../kit/Confirm";
import field from "../kit/field.module.css";
import { Picker, type Found } from "../kit/Picker";
import { Select } from "../kit/Select";
import { decidePairs } from "./decide";
import styles from "./MergeDialog.module.css";

/** An enterprise or a good. */
export interface Mergeable extends Found {
  readonly party: Party;
}

interface Props {
  readonly list: "merges" | "mergedGoods";
  readonly subject: Mergeable;
  readonly find: (api: RemoteApi, typed: string) => Promise<Mergeable[]>;
  readonly onClose: () => void;
}

function focusField(box: HTMLElement | null): void {
  box?.querySelector("input")?.focus();
}

/** Asks what `subject` is the same as, and under which of the two names they go on. */
export function MergeDialog({ list, subject, find, onClose }: Props): ReactElement {
  const { t } = useTranslation("identity");
  const [other, setOther] = useState<Mergeable | null>(null);
  const [kept, setKept] = useState<"subject" | "other">("other");
  function merge(): void {
    if (!other) return;
    onClose();
    const [one, two] = kept === "other" ? [other, subject] : [subject, other];
    decidePairs([{ list, pair: [one.party, two.party] }]);
  }
  return (
    <Confirm
      title={t(`merging.${list}.title`)}
      action={t("merges.merge")}
      isDisabled={!other}
      onConfirm={merge}
      onClose={onClose}
    >
      <div className={styles.other} ref={focusField}>
        <p className={field.label}>{t(`merging.${list}.sameAs`, { name: subject.label })}</p>
        <Picker<Mergeable>
          label={t(`merging.${list}.find`)}
          none={t(`merging.${list}.none`)}
          find={async (api, typed) => (await find(api, typed)).filter(({ id }) => id !== subject.id)}
          chosen={other}
          onChange={setOther}
        />
      </div>
      {other && (
        <Select
          label={t("merging.kept")}
          choices={[
            { id: "other", label: other.label },
            { id: "subject", label: subject.label },
          ]}
          value={kept}
          onChange={setKept}
        />
      )}
      <p className={field.hint}>
        {t(`merging.${list}.effect`)} {t("merging.lasts")}
      </p>
    </Confirm>
  );
}
