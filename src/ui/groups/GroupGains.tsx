import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { GroupFilter } from "../../analysis/groups/groupFilter";
import { describeGroupGains } from "../../wording/describeGroupGains";
import { useAnswer } from "../bridge/useAnswer";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import styles from "./Groups.module.css";
import { useFilterInWords } from "./useGrouping";

/** What the plan does for the chosen groups, in sentences. `isBrief` leaves out the links to their members. */
export function GroupGains({ filter, isBrief }: { filter: GroupFilter; isBrief?: boolean }): ReactElement {
  const { t, i18n } = useTranslation("groups");
  const format = useFormat();
  const answer = useAnswer((api) => api.groups.gains(filter), [filter]);
  const words = useFilterInWords().value;
  return (
    <div className={styles.gains} role="status" aria-label={t("gains.title")} aria-busy={answer.pending}>
      {(filter.within ?? filter.creditors) && <strong>{words}</strong>}
      <Answered answer={answer}>
        {(gains) =>
          describeGroupGains(gains, format, i18n).map(({ subject, text, largest }, place) => (
            <div key={place}>
              <p>
                {subject && <strong>{subject}. </strong>}
                {text}
              </p>
              {!isBrief && largest.length > 0 && (
                <small>
                  {t("table.largest")}
                  {largest.map((member) => (
                    <EnterpriseLink key={member.enterprise} {...member} />
                  ))}
                </small>
              )}
            </div>
          ))
        }
      </Answered>
    </div>
  );
}
