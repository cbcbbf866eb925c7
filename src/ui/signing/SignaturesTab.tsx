import { Check, ListChecks, Undo2, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { REPLIES, type Reply } from "../../analysis/amending/signatures";
import { settlesDebts } from "../../models/model";
import type { PageRow } from "../../worker/table/query";
import type { TableRequest } from "../../worker/tablesApi";
import type { RunSummary } from "../../worker/summary";
import { AwaitedAnswers } from "../decisions/AwaitedAnswers";
import { Button, IconButton } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { ask } from "../state/driver";
import { useIsClosed, useRecord, useRecordVersion } from "../state/record";
import { openRoundDialog } from "../state/roundDialog";
import { DataTable } from "../table/DataTable";
import { recordReplies, useBulkChange } from "./replies";
import styles from "./Signing.module.css";
import { SigningSummary } from "./SigningSummary";

export function SignaturesTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["rounds", "page"]);
  const isClosed = useIsClosed();
  return (
    <>
      <SigningSummary result={result} />
      {!isClosed && settlesDebts(result.model) && <AwaitedAnswers result={result} />}
      <DataTable
        name="signatures"
        label={t("page:tabs.signatures")}
        empty={t("signing.nobody")}
        firstSort={{ column: "stake", descending: true }}
        version={useRecordVersion()}
        actions={isClosed ? undefined : replyButtons}
        tools={(request, count) => !isClosed && <BulkMenu request={request} count={count} />}
      />
    </>
  );
}

function replyButtons({ cells: [{ text, enterprise }] }: PageRow): ReactNode {
  return enterprise !== undefined && <ReplyButtons enterprise={enterprise} name={text} />;
}

const ICONS = { signed: Check, refused: X, waiting: Undo2 };

function ReplyButtons({ enterprise, name }: { enterprise: number; name: string }): ReactElement {
  const { t } = useTranslation("rounds");
  return (
    <span className={styles.replies}>
      {REPLIES.map((reply) => (
        <IconButton
          key={reply}
          icon={ICONS[reply]}
          label={t(`signing.one.${reply}`, { name })}
          onPress={() => recordReplies([enterprise], reply)}
        />
      ))}
    </span>
  );
}

/** Marks all the rows that the search and the filters leave, or a pasted list. */
function BulkMenu({ request, count }: { request: TableRequest; count: number }): ReactElement {
  const { t } = useTranslation("rounds");
  const signatures = useRecord((record) => record.signatures);
  const change = useBulkChange();
  const markAll = (reply: Reply): void =>
    void ask((api) => api.tables.enterprises(request)).then((listed) => recordReplies(listed, reply));
  const actions = [
    { id: "paste", label: t("paste.action"), run: () => openRoundDialog({ kind: "paste" }) },
    ...REPLIES.map((reply) => ({
      id: reply,
      label: t(`signing.all.${reply}`, { total: count }),
      disabled: count === 0,
      run: () => markAll(reply),
    })),
  ];
  return (
    <>
      {change?.after === signatures && (
        <Button variant="link" icon={Undo2} onPress={() => useRecord.setState({ signatures: change.before })}>
          {t("signing.undo", { total: change.count })}
        </Button>
      )}
      <Menu actions={actions}>
        <Button icon={ListChecks}>{t("signing.many")}</Button>
      </Menu>
    </>
  );
}
