import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { GroupFilter } from "../../analysis/groups/groupFilter";
import { useAnswer } from "../bridge/useAnswer";
import { Confirm } from "../kit/Confirm";
import { Segmented } from "../kit/Segmented";
import { useNamesHidden } from "../state/names";
import { useRound } from "../state/round";
import { ByGroup, ByName } from "./EnterpriseSources";
import { Chosen, PasteField, Unrecognised } from "./PastedList";
import { inOrder, useSelection } from "./selection";
import styles from "./Selection.module.css";

const SOURCES = ["paste", "search", "group", "selection"] as const;
type Source = (typeof SOURCES)[number];

interface Props {
  readonly title: string;
  /** The label of the confirm button. */
  readonly action: string;
  /** The source that it opens at. By default that is the selection, if there is one. */
  readonly first?: Source;
  readonly offersSelection?: boolean;
  /** Numbers in the loaded ledger, each once. `onClose` follows. */
  readonly onChoose: (enterprises: number[]) => void;
  readonly onClose: () => void;
}

/** Asks for any number of enterprises. Only the source that is open counts, so nothing is chosen out of sight. */
export function ChooseEnterprisesDialog({
  title,
  action,
  first,
  offersSelection = true,
  onChoose,
  onClose,
}: Props): ReactElement {
  const { t } = useTranslation(["selection", "rounds"]);
  const isHidden = useNamesHidden();
  const groupings = useRound(({ result }) => result?.holds.groupings) ?? [];
  const selection = useSelection(({ enterprises }) => enterprises);
  const selected = offersSelection && selection ? [...inOrder(selection)] : [];
  const sources = SOURCES.filter(
    (id) => (id !== "group" || groupings.length > 0) && (id !== "selection" || selected.length > 0),
  );
  const [source, setSource] = useState(first ?? (selected.length > 0 ? "selection" : "paste"));

  const [text, setText] = useState("");
  const [picked, setPicked] = useState<readonly number[]>([]);
  const [groups, setGroups] = useState<GroupFilter | null>(null);
  const pasted = useAnswer((api) => api.selection.pastedEnterprises(text), [text]);
  const members = useAnswer(async (api) => (groups ? api.selection.members(groups) : []), [groups]);
  const chosen = {
    paste: pasted.value?.found ?? [],
    search: picked,
    group: members.value ?? [],
    selection: selected,
  }[source];

  return (
    <Confirm
      wide="medium"
      title={title}
      action={action}
      isDisabled={pasted.pending || members.pending || chosen.length === 0}
      onConfirm={() => {
        onChoose([...chosen]);
        onClose();
      }}
      onClose={onClose}
    >
      <div className={styles.sources}>
        <div>
          <Segmented
            label={t("choose.source")}
            choices={sources.map((id) => ({ id, label: t(`choose.${id}`) }))}
            value={source}
            onChange={setSource}
          />
        </div>
        {source === "paste" && (
          <PasteField
            label={t("rounds:paste.label")}
            hint={t(isHidden ? "paste.hidden" : "paste.enterprises.hint")}
            value={text}
            onChange={setText}
          />
        )}
        {source === "paste" && pasted.value && <Unrecognised subject="enterprises" list={pasted.value} />}
        {source === "group" && <ByGroup groupings={groupings} value={groups} onChange={setGroups} />}
        {source === "search" ? (
          <ByName value={picked} onChange={setPicked} />
        ) : (
          <Chosen subject="enterprises" items={chosen} />
        )}
      </div>
    </Confirm>
  );
}
