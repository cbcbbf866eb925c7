import { Square, SquareCheck } from "lucide-react";
import { useState, type ReactElement } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Answered } from "../kit/Placeholder";
import popup from "../kit/popup.module.css";
import { SearchField } from "../kit/SearchField";
import { useFormat } from "../kit/useFormat";
import { useLanguage } from "../state/preferences";
import styles from "./GroupBar.module.css";

interface Props {
  readonly by: string;
  readonly label: string;
  readonly chosen: readonly number[];
  readonly onChange: (groups: number[]) => void;
  /** Stands under a list that is whole. */
  readonly note?: string;
}

/** The groups of one grouping, to tick some. */
export function GroupList({ by, label, chosen, onChange, note }: Props): ReactElement {
  const { t } = useTranslation("groups");
  const format = useFormat();
  const language = useLanguage();
  const [search, setSearch] = useState("");
  const answer = useAnswer((api) => api.groups.find(by, search, language), [by, search, language]);
  return (
    <>
      <SearchField label={t("bar.search")} value={search} onChange={setSearch} />
      <Answered answer={answer}>
        {({ listed, more }) => (
          <>
            <ListBox
              className={styles.list}
              aria-label={label}
              selectionMode="multiple"
              escapeKeyBehavior="none"
              selectedKeys={chosen}
              onSelectionChange={(keys) => onChange(keys === "all" ? [] : Array.from(keys, Number))}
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
            {(more > 0 || note) && (
              <p className={styles.note}>{more > 0 ? t("bar.more", { total: format.count(more) }) : note}</p>
            )}
          </>
        )}
      </Answered>
    </>
  );
}
