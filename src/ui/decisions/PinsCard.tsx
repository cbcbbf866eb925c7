import { Check, ChevronDown, Plus, X } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Named } from "../../analysis/overview";
import type { Pins } from "../../analysis/studies/invitations/pins";
import { uninvited } from "../../project/studies";
import type { RunSummary } from "../../worker/summary";
import { useStudy } from "../bridge/useStudy";
import { Button, IconButton } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Card } from "../kit/Card";
import { Confirm } from "../kit/Confirm";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Menu } from "../kit/Menu";
import { useFirstItems } from "../kit/useFirstItems";
import { useFormat } from "../kit/useFormat";
import { Ranking } from "../overview/Ranking";
import { ChooseEnterprisesDialog } from "../selection/ChooseEnterprisesDialog";
import { useProject } from "../state/project";
import { useStudies } from "../state/studies";
import { choicesAmong, issueChoices, openChoices, pin } from "./actions";
import styles from "./Decisions.module.css";
import { usePinned } from "./findings";
import { Running } from "./Running";
import { useNames } from "./useNames";

/** Who has agreed, who would add the most to them, and who is not to be invited. */
export function PinsCard({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("decisions");
  const { agreed = [], barred = [], out = [], missing } = usePinned().value ?? {};
  const lost = (list: keyof Pins): ReactNode => (
    <Uncounted label={t("pins.missing")} names={missing?.[list] ?? []} isSecret={result.isAnonymous} />
  );
  const members = agreed.map(({ enterprise }) => enterprise);
  const canIssue = result.standing === null && result.purchase === null;
  return (
    <div className={styles.side}>
      <PinList list="agreed" pinned={agreed}>
        <Uncounted label={t("pins.out")} names={out.map(({ name }) => name)} />
        {lost("agreed")}
        {agreed.length > 0 && (
          <Menu
            actions={[
              { id: "try", label: t("invite.try"), run: () => void choicesAmong(members).then(openChoices) },
              {
                id: "issue",
                label: t("invite.issue"),
                disabled: !canIssue,
                run: () => void choicesAmong(members).then(issueChoices),
              },
            ]}
          >
            <Button>
              {t("pins.use")}
              <ChevronDown aria-hidden />
            </Button>
          </Menu>
        )}
      </PinList>
      {agreed.length > 0 && <NewcomersCard />}
      <PinList list="barred" pinned={barred}>
        {lost("barred")}
      </PinList>
    </div>
  );
}

const FIRST_SHOWN = 5;
const MORE_SHOWN = 100;

function Uncounted({
  label,
  names,
  isSecret = false,
}: {
  label: string;
  names: readonly string[];
  isSecret?: boolean;
}): ReactNode {
  const { t } = useTranslation("selection");
  const format = useFormat();
  if (names.length === 0) return null;
  const list = names.slice(0, FIRST_SHOWN).join(", ");
  const rest = names.length - FIRST_SHOWN;
  return (
    <Callout tone="warning">
      {label}: {isSecret ? format.count(names.length) : rest > 0 ? t("andMore", { list, count: rest }) : list}
    </Callout>
  );
}

function PinList({
  list,
  pinned,
  children,
}: {
  list: keyof Pins;
  pinned: readonly Named[];
  children?: ReactNode;
}): ReactElement {
  const { t } = useTranslation("decisions");
  const format = useFormat();
  const [isAdding, setAdding] = useState(false);
  const [isClearing, setClearing] = useState(false);
  const { shown, more } = useFirstItems([...pinned].reverse(), MORE_SHOWN, FIRST_SHOWN);
  const stored = useStudies(({ pins }) => pins[list].length);
  function clear(): void {
    setClearing(false);
    useStudies.setState(({ pins }) => ({ pins: { ...pins, [list]: [] } }));
  }
  const add = (
    <Button icon={Plus} aria-label={t(`pins.add.${list}`)} onPress={() => setAdding(true)}>
      {t("pins.addShort")}
    </Button>
  );
  return (
    <Card
      title={t(`pins.${list}`) + (stored > 0 ? `: ${format.count(pinned.length)}` : "")}
      note={t(`pins.hint.${list}`)}
      actions={add}
    >
      {pinned.length > 0 && (
        <ul className={styles.pinned}>
          {shown.map(({ enterprise, name }) => (
            <li key={enterprise}>
              <EnterpriseLink enterprise={enterprise} name={name} />
              <IconButton
                icon={X}
                label={t("pins.unpin", { name })}
                onPress={() => pin([enterprise], null)}
              />
            </li>
          ))}
        </ul>
      )}
      {stored > 0 && (
        <div className={styles.buttons}>
          {more}
          <Button variant="link" onPress={() => setClearing(true)}>
            {t("pins.clear")}
          </Button>
        </div>
      )}
      {children}
      {isClearing && (
        <Confirm
          title={t(`pins.${list}`)}
          action={t("pins.clear")}
          onConfirm={clear}
          onClose={() => setClearing(false)}
        >
          <p>{t("pins.clearing", { total: stored })}</p>
        </Confirm>
      )}
      {isAdding && (
        <ChooseEnterprisesDialog
          title={t(`pins.add.${list}`)}
          action={t(`pins.mark.${list}`)}
          onChoose={(enterprises) => pin(enterprises, list)}
          onClose={() => setAdding(false)}
        />
      )}
    </Card>
  );
}

function NewcomersCard(): ReactElement {
  const { t } = useTranslation("decisions");
  const format = useFormat();
  const pins = useStudies((studies) => studies.pins);
  const study = useStudy({ kind: "newcomers", choices: uninvited(useProject()), pins });
  const { newcomers = [], cleared } = study.found ?? {};
  const nameOf = useNames(newcomers.map(({ enterprise }) => enterprise));
  const ranks = newcomers.map(({ enterprise, gain }) => ({
    label: (
      <>
        <IconButton
          icon={Check}
          label={t("pins.one.agreed", { name: nameOf(enterprise) })}
          onPress={() => pin([enterprise], "agreed")}
        />
        <EnterpriseLink enterprise={enterprise} name={nameOf(enterprise)} />
      </>
    ),
    figure: format.change(gain),
    part: gain,
    whole: newcomers[0].gain,
    tone: "setoff" as const,
  }));
  return (
    <Card
      title={t("pins.next")}
      note={cleared !== undefined && t("pins.cleared", { amount: format.amount(cleared) })}
    >
      <Running kind="newcomers" progress={study} />
      {ranks.length > 0 && <Ranking ranks={ranks} />}
      {study.done === 1 && (
        <p className={styles.method}>{t(ranks.length > 0 ? "pins.nextNote" : "pins.nobodyNext")}</p>
      )}
    </Card>
  );
}
