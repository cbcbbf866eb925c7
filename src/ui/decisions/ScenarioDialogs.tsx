import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Choices } from "../../project/project";
import { MOST_SCENARIOS } from "../../project/studies";
import type { RunSummary } from "../../worker/summary";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { LineField } from "../kit/LineField";
import { useStudies } from "../state/studies";
import { navigate } from "../state/view";
import { keepScenario, keptAs } from "./actions";

interface KeepProps {
  readonly choices: Choices;
  readonly result: RunSummary;
  readonly suggested: string;
  readonly onClose: () => void;
}

export function KeepDialog({ choices, result, suggested, onClose }: KeepProps): ReactElement {
  const { t } = useTranslation("decisions");
  const scenarios = useStudies((studies) => studies.scenarios);
  const twin = keptAs(choices, result);
  const twinName =
    twin &&
    (result.isAnonymous ? t("scenarios.numbered", { number: scenarios.indexOf(twin) + 1 }) : twin.name);
  const isFull = scenarios.length >= MOST_SCENARIOS;
  function keep(name: string): void {
    keepScenario(name, choices, result);
    navigate({ tab: "decisions", question: "scenarios" });
  }
  return (
    <NameDialog
      title={t("scenarios.keepTitle")}
      first={suggested}
      obstacle={
        twinName
          ? t("scenarios.twice", { name: twinName })
          : isFull
            ? t("scenarios.full", { total: MOST_SCENARIOS })
            : undefined
      }
      onName={keep}
      onClose={onClose}
    />
  );
}

export function RenameDialog({ place, onClose }: { place: number; onClose: () => void }): ReactElement {
  const { t } = useTranslation("decisions");
  const scenarios = useStudies((studies) => studies.scenarios);
  const rename = (name: string): void =>
    useStudies.setState({ scenarios: scenarios.map((each, i) => (i === place ? { ...each, name } : each)) });
  return (
    <NameDialog
      title={t("scenarios.renameTitle")}
      first={scenarios[place].name}
      own={place}
      onName={rename}
      onClose={onClose}
    />
  );
}

interface NameProps {
  readonly title: string;
  readonly first: string;
  /** The place of the scenario that is being renamed. */
  readonly own?: number;
  /** Why nothing can be kept. */
  readonly obstacle?: string;
  readonly onName: (name: string) => void;
  readonly onClose: () => void;
}

function NameDialog({ title, first, own, obstacle, onName, onClose }: NameProps): ReactElement {
  const { t } = useTranslation("decisions");
  const [text, setText] = useState(first);
  const name = text.trim();
  const isTaken = useStudies(({ scenarios }) => scenarios.some((each, i) => i !== own && each.name === name));
  const isDisabled = name === "" || isTaken || obstacle !== undefined;
  function confirm(): void {
    if (isDisabled) return;
    onName(name);
    onClose();
  }
  return (
    <Confirm
      title={title}
      action={t("scenarios.keepConfirm")}
      isDisabled={isDisabled}
      onConfirm={confirm}
      onClose={onClose}
    >
      {obstacle ? (
        <Callout tone="warning">{obstacle}</Callout>
      ) : (
        <form
          onFocus={({ target }) => target instanceof HTMLInputElement && target.select()}
          onSubmit={(event) => {
            event.preventDefault();
            confirm();
          }}
        >
          <LineField
            label={t("scenarios.name")}
            value={text}
            error={isTaken ? t("scenarios.taken") : undefined}
            autoFocus
            onChange={setText}
          />
        </form>
      )}
    </Confirm>
  );
}
