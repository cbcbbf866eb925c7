import { type ReactNode, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { contradictsFiles } from "../../export/currency";
import type { DocumentOrder } from "../../export/outputs";
import {
  ACCOUNT_NAMES,
  deliversLots,
  documentKind,
  isPrinted,
  TRANSPORT_PAYERS,
  USUAL_ACCOUNTS,
} from "../../export/particulars";
import { MODELS } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { DateField } from "../kit/DateField";
import field from "../kit/field.module.css";
import { LineField, type LineFieldProps } from "../kit/LineField";
import { Segmented } from "../kit/Segmented";
import { Select } from "../kit/Select";
import { Switch } from "../kit/Switch";
import { useParticulars } from "../state/particulars";
import { useRecord } from "../state/record";
import { ClausesField } from "./ClausesField";
import styles from "./Documents.module.css";

export type FormPart = "details" | "clauses" | "accounts";

interface Props {
  readonly result: RunSummary;
  readonly document: DocumentOrder["kind"];
  readonly parts: readonly FormPart[];
  /** They stand above the form, and are never locked. */
  readonly children?: ReactNode;
}

export function ParticularsForm({ result, document, parts, children }: Props): ReactElement {
  const { t, i18n } = useTranslation("documents");
  const [chosen, setChosen] = useState<FormPart>("details");
  const part = parts.includes(chosen) ? chosen : "details";
  const kind = documentKind(result.model);
  const isSigned = useRecord(({ signatures }) => signatures.signed.some((signers) => signers.length > 0));
  const [isUnlocked, setIsUnlocked] = useState(false);
  const isLocked = isSigned && !isUnlocked && part !== "accounts";
  return (
    <div className={styles.form}>
      {children}
      {parts.length > 1 && (
        <Segmented
          label={t("dialog.part")}
          choices={parts.map((id) => ({ id, label: t(`dialog.parts.${id}`) }))}
          value={part}
          onChange={setChosen}
        />
      )}
      {isLocked && (
        <Callout tone="info">
          {t("dialog.signed")}
          <div>
            <Button variant="link" onPress={() => setIsUnlocked(true)}>
              {t("dialog.unlock")}
            </Button>
          </div>
        </Callout>
      )}
      <fieldset className={styles.part} disabled={isLocked}>
        {part === "details" && <Details result={result} document={document} />}
        {part === "clauses" && result.outcome.status === "optimal" && (
          <ClausesField key={`${kind} ${i18n.language}`} kind={kind} totals={result.outcome.totals} />
        )}
        {part === "accounts" && <Accounts result={result} />}
      </fieldset>
    </div>
  );
}

function lends({ outcome }: RunSummary): boolean {
  return outcome.status === "optimal" && outcome.totals.borrowed > 0;
}

function Details({ result, document }: Omit<Props, "parts">): ReactElement {
  const { currency, model } = result;
  const { t } = useTranslation("documents");
  const particulars = useParticulars();
  const bound = (
    name: "title" | "round" | "date" | "place" | "effective" | "organiser" | "lender",
  ): LineFieldProps => ({
    label: t(`particulars.${name}`),
    value: particulars[name],
    onChange: (text) => useParticulars.setState({ [name]: text }),
  });
  const binds = document !== "report" && document !== "reconciliations";
  return (
    <div className={styles.fields}>
      <LineField {...bound("title")} wide />
      <LineField {...bound("round")} />
      <LineField {...bound("place")} />
      <DateField {...bound("date")} />
      {binds && <DateField {...bound("effective")} />}
      {binds && result.outcome.status === "optimal" && deliversLots(result.outcome.totals) && <Shipping />}
      {binds && <LineField {...bound("organiser")} wide={!lends(result)} />}
      {binds && lends(result) && <LineField {...bound("lender")} />}
      <LineField
        wide
        label={t(currency ? "dialog.currencyName" : "dialog.currency")}
        placeholder={currency === "RUB" ? t("roubles") : (currency ?? t("dialog.noCurrency"))}
        error={
          currency && contradictsFiles(particulars.currency, currency)
            ? t("dialog.otherCurrency", { currency })
            : ""
        }
        value={particulars.currency}
        onChange={(text) => useParticulars.setState({ currency: text })}
      />
      {document !== "report" && (
        <Switch
          className={styles.switch}
          isSelected={particulars.draft}
          onChange={(draft) => useParticulars.setState({ draft })}
        >
          {t("dialog.draft")}
        </Switch>
      )}
      {document === "statements" && documentKind(model) === "setOff" && (
        <Switch
          className={styles.switch}
          isSelected={particulars.listAll}
          onChange={(listAll) => useParticulars.setState({ listAll })}
        >
          {t("dialog.listAll")}
        </Switch>
      )}
      {binds && <p className={field.hint}>{t("dialog.blanks")}</p>}
      {binds && result.holds.ownColumns.length > 0 && <PrintedColumns headers={result.holds.ownColumns} />}
    </div>
  );
}

function Shipping(): ReactElement {
  const { t } = useTranslation("documents");
  const { deliveryDate, transportPayer } = useParticulars();
  return (
    <>
      <DateField
        label={t("shipping.date")}
        value={deliveryDate}
        onChange={(date) => useParticulars.setState({ deliveryDate: date })}
      />
      <Select
        label={t("shipping.transport")}
        choices={TRANSPORT_PAYERS.map((id) => ({ id, label: t(`shipping.payers.${id}`) }))}
        value={transportPayer}
        onChange={(payer) => useParticulars.setState({ transportPayer: payer })}
      />
    </>
  );
}

function PrintedColumns({ headers }: { headers: readonly string[] }): ReactElement {
  const { t } = useTranslation("documents");
  const particulars = useParticulars();
  const choose = (header: string, isChosen: boolean): void =>
    useParticulars.setState({
      printedColumns: headers.filter((each) => (each === header ? isChosen : isPrinted(each, particulars))),
    });
  return (
    <div className={styles.columns} role="group" aria-label={t("dialog.ownColumns")} data-wide>
      <span className={field.label}>{t("dialog.ownColumns")}</span>
      {headers.map((header) => (
        <Switch
          key={header}
          isSelected={isPrinted(header, particulars)}
          onChange={(isChosen) => choose(header, isChosen)}
        >
          {header}
        </Switch>
      ))}
      <p className={field.hint}>{t("dialog.aboutOwnColumns")}</p>
    </div>
  );
}

function Accounts({ result }: Pick<Props, "result">): ReactElement {
  const { t } = useTranslation("documents");
  const accounts = useParticulars((particulars) => particulars.accounts);
  const names = ACCOUNT_NAMES.filter(
    (name) => MODELS[result.model].loans || (name !== "loans" && (name !== "bank" || result.holds.lots)),
  );
  return (
    <div className={styles.fields}>
      {names.map((name) => (
        <LineField
          key={name}
          wide
          label={t(`dialog.accounts.${name}`)}
          placeholder={USUAL_ACCOUNTS[name]}
          value={accounts[name]}
          onChange={(text) => useParticulars.setState({ accounts: { ...accounts, [name]: text } })}
        />
      ))}
      <p className={field.hint}>{t("dialog.aboutAccounts")}</p>
    </div>
  );
}
