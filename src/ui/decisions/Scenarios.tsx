import { Bookmark, Ellipsis, Scale, Undo2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { purchaseIn } from "../../analysis/whatIf/edit";
import { settlesDebts } from "../../models/model";
import { editsBeyond, whatIfEdits } from "../../project/issued";
import { choicesOf, MOST_SCENARIOS, type Studies, withoutScenario } from "../../project/studies";
import { describeBestScenario } from "../../wording/describeDecisions";
import type { RunSummary } from "../../worker/summary";
import { useGroupingId } from "../groups/useGrouping";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { Menu } from "../kit/Menu";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useProject } from "../state/project";
import { useStudies } from "../state/studies";
import { issueChoices, keepModels, keptAs, nextName, openChoices } from "./actions";
import styles from "./Decisions.module.css";
import { Finding } from "./Finding";
import { useScenarios } from "./findings";
import { Running } from "./Running";
import { ScenarioBars } from "./ScenarioBars";
import { KeepDialog, RenameDialog } from "./ScenarioDialogs";
import { ScenarioTable } from "./ScenarioTable";

/** What can be undone: the scenarios as they were before one was deleted, and as they were left. */
interface Deletion extends Pick<Studies, "scenarios" | "base"> {
  readonly name: string;
  readonly left: Studies["scenarios"];
}

export function Scenarios({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const project = useProject();
  const { scenarios } = useStudies();
  const grouping = useGroupingId();
  const [isByEnterprise, setByEnterprise] = useState(false);
  const hasGroups = result.holds.groupings.length > 0;
  const by = hasGroups && !isByEnterprise ? (grouping ?? "") : null;
  const { comparison, present, progress } = useScenarios(result, by, { withPresent: true });
  const [isKeeping, setKeeping] = useState(false);
  const [hadRoom, setHadRoom] = useState(true);
  const [deletion, setDeletion] = useState<Deletion | null>(null);
  const { value, pending } = comparison;
  const isReady = value !== undefined && !pending && progress.done === 1;

  const controls = (
    <div className={styles.controls}>
      {settlesDebts(result.model) && scenarios.length < MOST_SCENARIOS && (
        <Button icon={Scale} onPress={() => void keepModels(result).then(setHadRoom)}>
          {t("scenarios.addModels")}
        </Button>
      )}
      <Button
        variant="primary"
        icon={Bookmark}
        isDisabled={present < scenarios.length}
        onPress={() => setKeeping(true)}
      >
        {t("scenarios.keep")}
      </Button>
    </div>
  );
  const label = (name: string, place: number): ReactElement => (
    <>
      {place === present && (
        <Badge tone={place < scenarios.length ? "info" : "warning"}>
          {t(place < scenarios.length ? "scenarios.open" : "scenarios.notKept")}
        </Badge>
      )}
      {place < scenarios.length && (
        <ScenarioMenu
          place={place}
          name={name}
          hasPlan={!!value?.scenarios[place].totals}
          result={result}
          onDelete={setDeletion}
        />
      )}
    </>
  );
  return (
    <>
      <Finding
        title={t("views.scenarios")}
        sentence={isReady ? describeBestScenario(value.scenarios, value.base, format, i18n) : undefined}
        detail={
          scenarios.length === 0
            ? t("scenarios.intro", { total: MOST_SCENARIOS })
            : value && t("scenarios.common", { total: format.amount(value.total) })
        }
        controls={controls}
        testId="scenarios-finding"
      >
        {!hadRoom && scenarios.length >= MOST_SCENARIOS && (
          <Callout tone="warning">
            {t("scenarios.someModels")} {t("scenarios.full", { total: MOST_SCENARIOS })}
          </Callout>
        )}
        {deletion?.left === scenarios && (
          <Callout
            tone="info"
            actions={
              <Button
                icon={Undo2}
                onPress={() => useStudies.setState({ scenarios: deletion.scenarios, base: deletion.base })}
              >
                {t("scenarios.undo")}
              </Button>
            }
          >
            {t("scenarios.deleted", { name: deletion.name })}
          </Callout>
        )}
        <div aria-busy={pending} inert={pending}>
          <Answered answer={comparison}>
            {(shown) => <ScenarioBars comparison={shown} after={label} />}
          </Answered>
        </div>
        <Running kind="scenario" progress={progress} />
      </Finding>
      {value && value.scenarios.length > 1 && (
        <ScenarioTable
          comparison={value}
          isBusy={pending}
          byEnterprise={hasGroups ? { value: isByEnterprise, onChange: setByEnterprise } : null}
        />
      )}
      {isKeeping && (
        <KeepDialog
          choices={project}
          result={result}
          suggested={nextName()}
          onClose={() => setKeeping(false)}
        />
      )}
    </>
  );
}

interface MenuProps {
  readonly place: number;
  /** As it may be shown. */
  readonly name: string;
  readonly hasPlan: boolean;
  readonly result: RunSummary;
  readonly onDelete: (deletion: Deletion) => void;
}

function ScenarioMenu({ place, name, hasPlan, result, onDelete }: MenuProps): ReactElement {
  const { t } = useTranslation("decisions");
  const studies = useStudies();
  const project = useProject();
  const [isRenaming, setRenaming] = useState(false);
  const [asked, setAsked] = useState<{ go: () => void } | null>(null);
  const choices = choicesOf(studies.scenarios[place], result);
  const losesWork =
    !keptAs(project, result) && editsBeyond(choices, { ...project, edits: whatIfEdits(project) }).length > 0;
  const replacing = (go: () => void) => (): void => (losesWork ? setAsked({ go }) : go());
  function remove(): void {
    const left = withoutScenario(studies, place);
    useStudies.setState(left);
    onDelete({ name, scenarios: studies.scenarios, base: studies.base, left: left.scenarios });
  }
  const canIssue = hasPlan && result.standing === null && !purchaseIn(choices.edits);
  const actions = [
    { id: "open", label: t("scenarios.show"), run: replacing(() => openChoices(choices)) },
    {
      id: "base",
      label: t("scenarios.makeBase"),
      disabled: place === studies.base,
      run: () => useStudies.setState({ base: place }),
    },
    {
      id: "rename",
      label: t("scenarios.rename"),
      disabled: result.isAnonymous,
      run: () => setRenaming(true),
    },
    {
      id: "issue",
      label: t("scenarios.issue"),
      disabled: !canIssue,
      run: replacing(() => issueChoices(choices)),
    },
    { id: "delete", label: t("scenarios.delete"), run: remove },
  ];
  return (
    <>
      <Menu actions={actions}>
        <Button variant="quiet" icon={Ellipsis} aria-label={t("scenarios.actions", { name })} />
      </Menu>
      {isRenaming && <RenameDialog place={place} onClose={() => setRenaming(false)} />}
      {asked && (
        <Confirm
          title={t("scenarios.replaceTitle")}
          action={t("scenarios.show")}
          onConfirm={() => {
            setAsked(null);
            asked.go();
          }}
          onClose={() => setAsked(null)}
        >
          <p>{t("scenarios.replace", { name })}</p>
        </Confirm>
      )}
    </>
  );
}
