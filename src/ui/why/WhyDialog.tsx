import { CircleHelp } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isTieWithinPair } from "../../analysis/why/explain";
import { describeWhy } from "../../wording/describeWhy";
import { useAnswer } from "../bridge/useAnswer";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { Answered } from "../kit/Placeholder";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import { PutFirst } from "./PutFirst";
import styles from "./Why.module.css";
import { pictureOfWhy, WhyPicture } from "./WhyPicture";

/** `debt` is a row of the offsets table. */
export function WhyButton({ debt, id, stale }: { debt: number; id: string; stale: boolean }): ReactElement {
  const { t } = useTranslation("why");
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  return (
    <>
      <Button
        variant="link"
        aria-label={t("ofDebt", { id })}
        isDisabled={stale}
        onPress={() => setIsOpen(true)}
      >
        <span className={styles.action} data-label={t("action")} />
      </Button>
      {isOpen && (
        <Dialog wide title={t("titleOfDebt")} onClose={close}>
          <Why debt={debt} wholePair={false} onClose={close} />
        </Dialog>
      )}
    </>
  );
}

export function EnterpriseWhyButton({ enterprise }: { enterprise: number }): ReactElement {
  const { t } = useTranslation("why");
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  return (
    <>
      <Button icon={CircleHelp} onPress={() => setIsOpen(true)}>
        {t("action")}
      </Button>
      {isOpen && (
        <Dialog wide title={t("titleOfEnterprise")} onClose={close}>
          <WhyByCreditor debtor={enterprise} onClose={close} />
        </Dialog>
      )}
    </>
  );
}

function WhyByCreditor({ debtor, onClose }: { debtor: number; onClose: () => void }): ReactNode {
  const { t } = useTranslation("why");
  const format = useFormat();
  const [chosen, setChosen] = useState<string>();
  return (
    <Answered answer={useAnswer((api) => api.why.openPairs(debtor), [debtor])}>
      {(pairs) => {
        const value = chosen ?? String(pairs[0].debt);
        const choices = pairs.map(({ debt, name, left }) => ({
          id: String(debt),
          label: t("creditorChoice", { name, amount: format.amount(left) }),
        }));
        return (
          <Why debt={Number(value)} wholePair onClose={onClose}>
            <Select label={t("creditor")} choices={choices} value={value} onChange={setChosen} />
          </Why>
        );
      }}
    </Answered>
  );
}

interface Props {
  readonly debt: number;
  readonly wholePair: boolean;
  readonly onClose: () => void;
  /** Stands above the answer. */
  readonly children?: ReactNode;
}

function Why({ debt, wholePair: startsWithPair, onClose, children }: Props): ReactElement {
  const [wholePair, setWholePair] = useState(startsWithPair);
  const { t, i18n } = useTranslation("why");
  const format = useFormat();
  const answer = useAnswer(
    async (api) => {
      const found = await api.why.explain(debt, wholePair);
      return { debt, wholePair, found, picture: await pictureOfWhy(api, found) };
    },
    [debt, wholePair],
  );
  return (
    <div className={styles.why} aria-busy={answer.pending}>
      <div className={styles.text}>
        {children}
        <Answered answer={answer}>
          {({ debt, wholePair, found }) => {
            const { facts, name, sentences, stepsTitle, steps, moreSteps } = describeWhy(found, format, i18n);
            return (
              <>
                <p className={styles.facts}>{facts}</p>
                <div data-testid="why" data-value={found.reason}>
                  <Badge tone="info">{name}</Badge>
                  <p>{sentences.join(" ")}</p>
                  {isTieWithinPair(found) && (
                    <Button variant="link" onPress={() => setWholePair(true)}>
                      {t("wholePair")}
                    </Button>
                  )}
                </div>
                {"room" in found && (
                  <PutFirst
                    key={`${debt} ${wholePair}`}
                    debt={debt}
                    wholePair={wholePair}
                    found={found}
                    onDone={onClose}
                  />
                )}
                {steps.length > 0 && (
                  <div>
                    <h3>{stepsTitle}</h3>
                    <ul className={styles.steps} aria-label={stepsTitle}>
                      {steps.map(({ role, text }, i) => (
                        <li key={i} data-role={role}>
                          {text}
                        </li>
                      ))}
                      {moreSteps && <li>{moreSteps}</li>}
                    </ul>
                  </div>
                )}
              </>
            );
          }}
        </Answered>
      </div>
      {answer.value && <WhyPicture found={answer.value.found} picture={answer.value.picture} />}
    </div>
  );
}
