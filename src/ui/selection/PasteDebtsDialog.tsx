import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { DebtField } from "../../round/pasted/debts";
import { useAnswer } from "../bridge/useAnswer";
import { Confirm } from "../kit/Confirm";
import { Segmented } from "../kit/Segmented";
import { useNamesHidden } from "../state/names";
import { Chosen, PasteField, Unrecognised } from "./PastedList";
import styles from "./Selection.module.css";

interface Props {
  readonly title: string;
  readonly action: string;
  readonly onChoose: (debts: readonly number[]) => void;
  readonly onClose: () => void;
}

const FIELDS: readonly DebtField[] = ["document", "id"];

export function PasteDebtsDialog({ title, action, onChoose, onClose }: Props): ReactElement {
  const { t } = useTranslation("selection");
  const isHidden = useNamesHidden();
  const [text, setText] = useState("");
  const [field, setField] = useState<DebtField | null>(null);
  const { value: list, pending } = useAnswer((api) => api.selection.pastedDebts(text, field), [text, field]);
  const found = list?.found ?? [];
  return (
    <Confirm
      wide="medium"
      title={title}
      action={action}
      isDisabled={pending || found.length === 0}
      onConfirm={() => {
        onChoose(found);
        onClose();
      }}
      onClose={onClose}
    >
      <div className={styles.sources}>
        {list?.hasDocuments && (
          <div>
            <Segmented
              label={t("paste.debts.holds")}
              choices={FIELDS.map((id) => ({ id, label: t(`paste.debts.fields.${id}`) }))}
              value={field ?? list.field}
              onChange={setField}
            />
          </div>
        )}
        <PasteField
          label={t("paste.debts.label")}
          hint={t(isHidden ? "paste.hidden" : "paste.debts.hint")}
          value={text}
          onChange={setText}
        />
        {list && <Unrecognised subject="debts" list={list} />}
        <Chosen subject="debts" items={found} />
      </div>
    </Confirm>
  );
}
