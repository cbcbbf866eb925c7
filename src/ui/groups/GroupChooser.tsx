import { Square, SquareCheck } from "lucide-react";
import { useState, type ReactElement } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { chosenIn } from "../../analysis/groups/groupFilter";
import { useAnswer } from "../bridge/useAnswer";
import { Answered } from "../kit/Placeholder";
import popup from "../kit/popup.module.css";
import { SearchField } from "../kit/SearchField";
import { useFormat } from "../kit/useFormat";
import { useLanguage } from "../state/preferences";
import { useView } from "../state/view";
import styles from "./GroupBar.module.css";
import { chooseGroups } from "./useGrouping";

/** The groups of one grouping, to tick those that are shown. */
export function GroupChooser({ by }: { by: string }): ReactElement {
  const { t } = useTranslation("groups");
  const format = useFormat();
  const language = useLanguage();
  const [search, setSearch] = useState("");
  const filter = useView((view) => view.filter);
  const answer = useAnswer((api) => api.groups.find(by, search, language), [by, search, language]);
  return (
    <>
      <SearchField label={t("bar.search")} value={search} onChange={setSearch} />
      <Answered answer={answer}>
        {({ listed, more }) => (
          <>
            <ListBox
              className={styles.list}
              aria-label={t("bar.choose")}
              selectionMode="multiple"
              escapeKeyBehavior="none"
              selectedKeys={chosenIn(filter, by)}
              onSelectionChange={(keys) =>
                chooseGroups({ by, groups: keys === "all" ? [] : Array.from(keys, Number) })
              }
              renderEmptyState={() => <p className={popup.item}>{t("bar.none")}</p>}
            >
              {listed.map(({ group, label, members }) => (
                <ListBoxItem key={group} id={group} textValue={label} className={popup.item}>
                  {({ isSelected }) => (
                    <>
                      {isSelected ? <SquareCheck aria-hidden /> : <Square aria-hidden />}
                      <span className={popup.text}>{label}</span>
                      <small>{format.count(members)}</small>
                    </>
                  )}
                </ListBoxItem>
              ))}
            </ListBox>
            <p className={styles.note}>
              {more > 0 ? t("bar.more", { total: format.count(more) }) : t("bar.planStays")}
            </p>
          </>
        )}
      </Answered>
    </>
  );
}
