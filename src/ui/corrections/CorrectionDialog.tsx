import { Trash2 } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeUnit } from "../../wording/describeSolving";
import type { DraftForm, DraftSubject } from "../../worker/correctionsApi";
import type { Draft, DraftFault } from "../../worker/trail/applyDraft";
import { messageOf } from "../bridge/bridge";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { DateField } from "../kit/DateField";
import { DecimalField } from "../kit/DecimalField";
import { Dialog } from "../kit/Dialog";
import { FailureText } from "../kit/Failure";
import { LineField } from "../kit/LineField";
import { Answered } from "../kit/Placeholder";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import { loadedCorrections, submitDraft } from "./corrections";
import styles from "./Corrections.module.css";
import { closeDebtDialog, openDebtForm } from "./debtDialog";
import { NoSingleDebt } from "./NoSingleDebt";
import { PartyField } from "./PartyField";

type Refusal = DraftFault | { readonly code: "failed"; readonly message: string };

/** Corrects a debt, strikes it out, or adds one. */
export function CorrectionDialog({ subject }: { subject: DraftSubject }): ReactElement {
  const { t } = useTranslation(["trail", "page"]);
  const formId = useId();
  const answer = useAnswer((api) => api.corrections.form(subject, loadedCorrections()));
  const [changes, setChanges] = useState<Partial<Draft>>({});
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [isSending, setIsSending] = useState(false);
  const { place } = subject;
  const given = answer.value?.draft;

  async function send(draft: Draft): Promise<void> {
    if (isSending) return;
    setIsSending(true);
    const refused = await submitDraft(place, draft).catch((error: unknown): Refusal => ({
      code: "failed",
      message: messageOf(error),
    }));
    setIsSending(false);
    setRefusal(refused);
    if (!refused) closeDebtDialog();
  }

  const buttons = given && (
    <>
      {place && (
        <span className={styles.apart}>
          <Button
            icon={Trash2}
            onPress={() => void send({ ...given, amount: "0", reason: changes.reason ?? given.reason })}
          >
            {t("form.strikeOut")}
          </Button>
        </span>
      )}
      <Button onPress={closeDebtDialog}>{t("page:common.cancel")}</Button>
      <Button variant="primary" type="submit" form={formId}>
        {t(place ? "form.save" : "form.saveNew")}
      </Button>
    </>
  );
  return (
    <Dialog
      wide="medium"
      title={t(place ? "form.correct" : "form.add")}
      onClose={closeDebtDialog}
      footer={buttons}
    >
      <Answered answer={answer}>
        {(form) =>
          form ? (
            <form
              id={formId}
              className={styles.form}
              aria-busy={isSending}
              // Not when a field is left: the buttons would move from under the click that leaves it.
              onInput={() => setRefusal(null)}
              onSubmit={(event) => {
                event.preventDefault();
                void send({ ...form.draft, ...changes });
              }}
            >
              <p className={styles.note}>{t("form.fact")}</p>
              <Fields
                form={form}
                draft={{ ...form.draft, ...changes }}
                onChange={(change) => setChanges((earlier) => ({ ...earlier, ...change }))}
              />
            </form>
          ) : (
            <NoSingleDebt />
          )
        }
      </Answered>
      {refusal && <Refused refusal={refusal} />}
    </Dialog>
  );
}

interface FieldsProps {
  readonly form: DraftForm;
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}

function Fields({ form, draft, onChange }: FieldsProps): ReactElement {
  const { t, i18n } = useTranslation(["trail", "page", "invoices"]);
  const roles = ["debtor", "creditor"] as const;
  const chosen = form.currencies.find(({ currency }) => currency === (draft.currency ?? form.unit.currency));
  const firstBlank = roles.find((role) => !form.draft[role].known);
  return (
    <>
      {roles.map((role) => (
        <PartyField
          key={role}
          role={role}
          value={draft[role]}
          hasTaxIds={form.hasTaxIds}
          autoFocus={role === firstBlank}
          onChange={(party) => onChange({ [role]: party })}
        />
      ))}
      <DecimalField
        label={t("page:columns.amount")}
        value={draft.amount}
        maxDecimals={(chosen ?? form).decimals}
        hint={describeUnit({ ...form.unit, ...chosen }, i18n) || undefined}
        optional
        autoFocus={!firstBlank}
        onChange={(amount) => onChange({ amount })}
      />
      {chosen && (
        <Select
          label={t("page:columns.currency")}
          choices={form.currencies.map(({ currency: id }) => ({ id, label: id }))}
          value={chosen.currency}
          onChange={(currency) => onChange({ currency })}
        />
      )}
      <LineField
        label={t("invoices:columns.document")}
        value={draft.document}
        onChange={(document) => onChange({ document })}
      />
      {(["date", "due"] as const).map((name) => (
        <DateField
          key={name}
          label={t(`invoices:columns.${name}`)}
          value={draft[name]}
          onChange={(day) => onChange({ [name]: day })}
        />
      ))}
      <LineField
        wide
        label={t("form.reason")}
        placeholder={t("form.reasonExample")}
        value={draft.reason}
        onChange={(reason) => onChange({ reason })}
      />
    </>
  );
}

function Refused({ refusal }: { refusal: Refusal }): ReactElement {
  const { t } = useTranslation("trail");
  const format = useFormat();
  if (refusal.code === "listed") {
    const open = (
      <Button onPress={() => openDebtForm({ place: { table: "loaded", row: refusal.row } })}>
        {t("fault.correctListed")}
      </Button>
    );
    return (
      <Callout tone="danger" actions={open}>
        {t("fault.listed", { amount: format.decimal(refusal.amount) })}
      </Callout>
    );
  }
  return (
    <Callout tone="danger">
      {refusal.code === "failed" ? (
        <FailureText message={refusal.message} />
      ) : refusal.code === "sharedName" ? (
        t("fault.sharedName", { name: refusal.name })
      ) : (
        t(`fault.${refusal.code}`)
      )}
    </Callout>
  );
}
