import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { REPLIES, type Reply } from "../../analysis/amending/signatures";
import { useAnswer } from "../bridge/useAnswer";
import { Confirm } from "../kit/Confirm";
import { Segmented } from "../kit/Segmented";
import { Switch } from "../kit/Switch";
import { Named, PasteField } from "../selection/PastedList";
import { closeRoundDialog } from "../state/roundDialog";
import { recordReplies } from "./replies";

export function PastedListDialog(): ReactElement {
  const { t } = useTranslation(["rounds", "page"]);
  const [text, setText] = useState("");
  const [reply, setReply] = useState<Reply>("signed");
  const answer = useAnswer((api) => api.record.identify(text), [text]);
  const [hasResigned, setHasResigned] = useState(false);
  const { signers: found = [], names = [], idle = [], unknown = [] } = answer.value ?? {};
  const outdated = new Set(reply === "signed" ? answer.value?.outdated : []);
  const isMarked = (party: number): boolean => hasResigned || !outdated.has(party);
  const signers = found.filter(isMarked);
  const namesOf = (passes: (party: number) => boolean): string[] => names.filter((_, i) => passes(found[i]));
  function mark(): void {
    recordReplies(signers, reply);
    closeRoundDialog();
  }
  return (
    <Confirm
      title={t("paste.title")}
      action={t("paste.confirm", { total: signers.length })}
      isDisabled={answer.pending || signers.length === 0}
      onConfirm={mark}
      onClose={closeRoundDialog}
    >
      <PasteField label={t("paste.label")} value={text} onChange={setText} />
      <div>
        <Segmented
          label={t("page:columns.reply")}
          choices={REPLIES.map((id) => ({ id, label: t(`page:filters.${id}`) }))}
          value={reply}
          onChange={setReply}
        />
      </div>
      <Named
        tone="info"
        title={t("paste.found", { reply: t(`page:filters.${reply}`) })}
        names={namesOf(isMarked)}
      />
      <Named
        title={t("paste.outdated", { total: outdated.size })}
        names={namesOf((party) => outdated.has(party))}
      />
      {outdated.size > 0 && (
        <Switch isSelected={hasResigned} onChange={setHasResigned}>
          {t("paste.resigned")}
        </Switch>
      )}
      <Named title={t("paste.unknown", { total: unknown.length })} names={unknown} />
      <Named title={t("paste.idle", { total: idle.length })} names={idle} />
    </Confirm>
  );
}
