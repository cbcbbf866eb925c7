import { Check, ChevronDown, FlaskConical, X } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { InvitationList } from "../../analysis/studies/invitations/list";
import type { Choices } from "../../project/project";
import { describeInvitation } from "../../wording/describeDecisions";
import type { RunSummary } from "../../worker/summary";
import type { PageRow } from "../../worker/table/query";
import { useAnswer } from "../bridge/useAnswer";
import { idOf } from "../bridge/idOf";
import { Button, IconButton } from "../kit/Button";
import { DecimalField } from "../kit/DecimalField";
import { Menu } from "../kit/Menu";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useStudies } from "../state/studies";
import { DataTable } from "../table/DataTable";
import { choicesAmong, freeName, issueChoices, openChoices, pin } from "./actions";
import { InvitationChart } from "./charts";
import styles from "./Decisions.module.css";
import { Finding } from "./Finding";
import { useInvitation } from "./findings";
import { PinsCard } from "./PinsCard";
import { Running } from "./Running";
import { KeepDialog } from "./ScenarioDialogs";

export function Invitations({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  const { curve, list, size, key, stage, progress } = useInvitation();
  const finding = curve && list ? describeInvitation({ curve, list }, format, i18n) : undefined;
  const isSuggested = useStudies(({ invited }) => invited === null);
  const choose = (invited: number | null): void => useStudies.setState({ invited });
  const isShorter = list !== null && !!list.cleared && list.members.length < (size ?? 0);
  const controls = (
    <div className={styles.controls}>
      <DecimalField
        label={t("invite.size")}
        value={size === null ? "" : String(Math.max(size, list?.members.length ?? 0))}
        maxDecimals={0}
        optional
        suggested={isSuggested}
        onChange={(text) => choose(text === "" ? null : Math.min(Number(text), result.enterprises))}
      />
      <ListActions list={list} result={result} />
    </div>
  );
  return (
    <>
      <Finding
        title={t("views.invitations")}
        sentence={finding?.sentence}
        detail={[
          finding?.detail,
          finding && result.standing && t("invite.afresh"),
          isShorter && t("invite.shorter", { total: list.members.length }),
        ]
          .filter(Boolean)
          .join(" ")}
        controls={controls}
        testId="invitation-finding"
      >
        <div className={styles.plot}>
          {curve && curve.most > 0 && <InvitationChart curve={curve} list={list} onChoose={choose} />}
        </div>
        <Running kind={stage} progress={progress} />
        {list && <p className={styles.method}>{t("invite.method")}</p>}
      </Finding>
      <div className={styles.columns}>
        <div className={styles.list}>{list && <ListTable list={list} listKey={key} />}</div>
        <PinsCard result={result} />
      </div>
    </>
  );
}

function ListActions({ list, result }: { list: InvitationList | null; result: RunSummary }): ReactElement {
  const { t } = useTranslation("decisions");
  const [kept, setKept] = useState<Choices | null>(null);
  const members = list?.cleared ? list.members : null;
  const using = (use: (choices: Choices) => void) => (): void =>
    void (members && choicesAmong(members).then(use));
  const canIssue = result.standing === null && result.purchase === null;
  return (
    <>
      <Menu
        actions={[
          { id: "try", label: t("invite.try"), run: using(openChoices) },
          { id: "keep", label: t("invite.keep"), run: using(setKept) },
          { id: "issue", label: t("invite.issue"), disabled: !canIssue, run: using(issueChoices) },
        ]}
      >
        <Button variant="primary" icon={FlaskConical} isDisabled={!members}>
          {t("invite.use")}
          <ChevronDown aria-hidden />
        </Button>
      </Menu>
      {kept && (
        <KeepDialog
          choices={kept}
          result={result}
          suggested={freeName(t("invite.name", { total: members?.length ?? 0 }))}
          onClose={() => setKept(null)}
        />
      )}
    </>
  );
}

function ListTable({ list, listKey }: { list: InvitationList; listKey: string }): ReactNode {
  const { t } = useTranslation("decisions");
  const pins = useStudies((studies) => studies.pins);
  const listed = useAnswer((api) => api.studies.list(list, pins), [listKey, idOf(pins)]);
  return (
    <Answered answer={listed}>
      {(version) => (
        <DataTable
          name="invitations"
          label={t("invite.list")}
          empty={t("invite.empty")}
          version={version}
          actions={pinButtons}
        />
      )}
    </Answered>
  );
}

function pinButtons({ cells: [{ text, enterprise }] }: PageRow): ReactNode {
  return enterprise !== undefined && <PinButtons enterprise={enterprise} name={text} />;
}

function PinButtons({ enterprise, name }: { enterprise: number; name: string }): ReactElement {
  const { t } = useTranslation("decisions");
  return (
    <span className={styles.buttons}>
      <IconButton
        icon={Check}
        label={t("pins.one.agreed", { name })}
        onPress={() => pin([enterprise], "agreed")}
      />
      <IconButton
        icon={X}
        label={t("pins.one.barred", { name })}
        onPress={() => pin([enterprise], "barred")}
      />
    </span>
  );
}
