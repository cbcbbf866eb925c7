import { memo, useId, useMemo, type ReactElement } from "react";
import { Input, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { TableReport } from "../../import/reading";
import { nameKey } from "../../ledger/identity";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import field from "../kit/field.module.css";
import { discardPendingFiles } from "../state/files";
import { likelyOwners } from "./likelyOwners";
import styles from "./Owners.module.css";
import type { OwnerQuestion } from "./ownersToConfirm";
import review from "./Review.module.css";
import { inspectTable, submitAnswers } from "./reviewState";
import { useTypedOwners } from "./typedOwners";

interface Props {
  readonly questions: readonly OwnerQuestion[];
  readonly tables: readonly TableReport[];
  readonly stale: boolean;
}

/** Asks whose books each table is, for all tables at once. */
export function OwnersDialog({ questions, tables, stale }: Props): ReactElement {
  const { t } = useTranslation("review");
  const formId = useId();
  const typed = useTypedOwners();
  const offers = useMemo(() => questions.map((question) => offersFor(question, tables)), [questions, tables]);
  const owners = questions.map(({ table }, index) => typed[table] ?? offers[index].at(0) ?? "");
  const hasOthers = offers.some((names, index) => otherThan(owners[index], names).length > 0);
  const missing = owners.filter((owner) => owner.trim() === "").length;
  const confirm = (): void => {
    const answers = questions.map(({ table }, index) => [table, { owner: owners[index].trim() }] as const);
    submitAnswers({ tables: Object.fromEntries(answers) });
  };
  const footer = (
    <>
      <div className={review.outcome} role="status" aria-busy={stale}>
        {stale ? t("reading") : missing > 0 && t("owners.missing", { number: missing })}
      </div>
      <Button onPress={discardPendingFiles}>{t("common.cancel", { ns: "page" })}</Button>
      <Button variant="primary" type="submit" form={formId} isDisabled={stale || missing > 0}>
        {t("owners.confirm")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("owners.title")} onClose={discardPendingFiles} wide footer={footer}>
      <p className={review.lead}>{t("owners.lead")}</p>
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          confirm();
        }}
      >
        <table className={styles.owners} aria-label={t("owners.title")}>
          <thead>
            <tr>
              <th scope="col">{t("setting.table")}</th>
              <th scope="col">{t("setting.owner")}</th>
              {hasOthers ? <th scope="col">{t("owners.others")}</th> : <td />}
            </tr>
          </thead>
          <tbody>
            {questions.map(({ table }, index) => (
              <OwnerRow
                key={table}
                table={table}
                owner={owners[index]}
                offers={offers[index]}
                stale={stale}
              />
            ))}
          </tbody>
        </table>
      </form>
    </Dialog>
  );
}

interface RowProps {
  readonly table: string;
  readonly owner: string;
  readonly offers: readonly string[];
  readonly stale: boolean;
}

/** Of a folder's many rows, typing draws only one again. */
const OwnerRow = memo(function OwnerRow({ table, owner, offers, stale }: RowProps): ReactElement {
  const { t } = useTranslation("review");
  const type = (name: string): void => useTypedOwners.setState({ [table]: name });
  return (
    <tr>
      <th scope="row">
        <Button variant="link" isDisabled={stale} onPress={() => inspectTable(table)}>
          {table}
        </Button>
      </th>
      <td>
        <TextField aria-label={t("owners.field", { table })} value={owner} onChange={type}>
          <div className={field.box}>
            <Input autoComplete="off" placeholder={t("owners.hint")} />
          </div>
        </TextField>
      </td>
      <td>
        <div className={review.buttons}>
          {otherThan(owner, offers).map((name) => (
            <Button key={name} onPress={() => type(name)}>
              {name}
            </Button>
          ))}
        </div>
      </td>
    </tr>
  );
});

function otherThan(owner: string, names: readonly string[]): string[] {
  return names.filter((name) => nameKey(name) !== nameKey(owner));
}

function offersFor({ table, suggested }: OwnerQuestion, tables: readonly TableReport[]): string[] {
  const likely = tables.flatMap((each) => (each.name === table ? likelyOwners(each, tables) : []));
  return [...new Set([suggested, ...likely])].filter(Boolean);
}
