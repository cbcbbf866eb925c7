import { ChevronDown, FlaskConical, ListPlus } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { LONGEST_LIST } from "../../analysis/whatIf/edit";
import type { Subject } from "../../worker/table/selectable";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { Switch } from "../kit/Switch";
import { useFormat } from "../kit/useFormat";
import { ask } from "../state/driver";
import { isCurrent, useRound } from "../state/round";
import type { Ticks } from "../table/Tick";
import { useDebtActions, useEnterpriseActions } from "./actions";
import { ChooseEnterprisesDialog } from "./ChooseEnterprisesDialog";
import { PasteDebtsDialog } from "./PasteDebtsDialog";
import { inOrder, listOnlySelected, type Selection, setSelected } from "./selection";
import styles from "./Selection.module.css";

interface Props {
  readonly subject: Subject;
  readonly selection: Selection;
  readonly ticks: Ticks;
}

/** Above a table: how much is selected, the ways to add to it, and what can be done with it. */
export function SelectionBar({ subject, selection, ticks }: Props): ReactElement {
  const { t } = useTranslation(["selection", "groups"]);
  const current = useRound(isCurrent);
  const selected = (): Int32Array => inOrder(selection);
  const actions = { enterprises: useEnterpriseActions(selected), debts: useDebtActions(selected) }[subject];
  const count = selection.items.size;
  const isTooLong = count > LONGEST_LIST;
  return (
    <div className={styles.bar} role="group" aria-label={t("bar.title")}>
      <p className={styles.summary} role="status" data-testid="selected">
        {count === 0 ? (
          t("bar.empty")
        ) : (
          <>
            <strong>{t(`bar.${subject}`, { count })}</strong>{" "}
            <span>
              <Sums subject={subject} selection={selection} />
            </span>
          </>
        )}
      </p>
      <div className={styles.controls}>
        {(count > 0 || selection.listed) && (
          <Switch isSelected={selection.listed !== null} onChange={(isOn) => listOnlySelected(subject, isOn)}>
            {t("bar.only")}
          </Switch>
        )}
        <AddMenu subject={subject} ticks={ticks} />
        <Menu actions={actions}>
          <Button variant="primary" icon={FlaskConical} isDisabled={!current || count === 0 || isTooLong}>
            {t("groups:whatIf.open")}
          </Button>
        </Menu>
      </div>
      {isTooLong && (
        <p className={styles.refusal} role="alert">
          {t("bar.tooLong", { limit: LONGEST_LIST })}
        </p>
      )}
    </div>
  );
}

function Sums({ subject, selection }: Omit<Props, "ticks">): ReactNode {
  const { t } = useTranslation("selection");
  const { amount } = useFormat();
  const { value } = useAnswer(
    async ({ selection: api }) =>
      subject === "debts" ? api.debtSums(inOrder(selection)) : api.enterpriseSums(inOrder(selection)),
    [selection.version],
  );
  if (!value) return null;
  if ("owes" in value)
    return (
      value.owes + value.owed > 0 &&
      t("bar.positions", { owes: amount(value.owes), owed: amount(value.owed) })
    );
  const sum = t("bar.amount", { amount: amount(value.amount) });
  return value.outside > 0 ? `${sum} ${t("bar.outside", { total: value.outside })}` : sum;
}

const WAYS = {
  enterprises: ["paste", "group"],
  debts: ["paste", "debtor", "creditor"],
} as const;
type Way = (typeof WAYS)[Subject][number];

function AddMenu({ subject, ticks }: Omit<Props, "selection">): ReactElement {
  const { t } = useTranslation("selection");
  const [way, setWay] = useState<Way | null>(null);
  const hasGroups = useRound(({ result }) => (result?.holds.groupings.length ?? 0) > 0);
  const actions = [
    {
      id: "matching",
      label: t("add.matching", { total: ticks.matchCount }),
      disabled: ticks.matchCount === 0 || ticks.ofMatching === "all",
      run: () => ticks.onTickAll(true),
    },
    ...WAYS[subject]
      .filter((id) => id !== "group" || hasGroups)
      .map((id) => ({ id, label: t(`add.${id}`), run: () => setWay(id) })),
  ];
  return (
    <>
      <Menu actions={actions}>
        <Button icon={ListPlus}>
          {t("add.open")}
          <ChevronDown aria-hidden />
        </Button>
      </Menu>
      {way && <AddDialog subject={subject} way={way} onClose={() => setWay(null)} />}
    </>
  );
}

function AddDialog({
  subject,
  way,
  onClose,
}: {
  subject: Subject;
  way: Way;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation("selection");
  const add = (items: Iterable<number>): void => setSelected(subject, items, true);
  const common = { action: t("add.confirm"), onClose };
  if (way === "debtor" || way === "creditor")
    return (
      <ChooseEnterprisesDialog
        {...common}
        title={t(`add.titles.${way}`)}
        first="search"
        onChoose={(parties) => void ask((api) => api.selection.debtsOf(parties, way)).then(add)}
      />
    );
  const title = t(`add.titles.${subject}`);
  if (subject === "debts") return <PasteDebtsDialog {...common} title={title} onChoose={add} />;
  return (
    <ChooseEnterprisesDialog {...common} title={title} first={way} offersSelection={false} onChoose={add} />
  );
}
