import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { PartyPair } from "../../import/party";
import { Button } from "../kit/Button";
import styles from "./DataTab.module.css";
import { decidePairs } from "./decide";

const LISTS = { enterprises: ["merges", "dismissed"], goods: ["mergedGoods", "dismissedGoods"] } as const;

interface Props {
  readonly of: keyof typeof LISTS;
  readonly pair: PartyPair;
  readonly disabled: boolean;
}

export function DuplicateActions({ of, pair, disabled }: Props): ReactElement {
  const { t } = useTranslation("identity");
  return (
    <span className={styles.buttons}>
      {LISTS[of].map((list, place) => (
        <Button key={list} isDisabled={disabled} onPress={() => decidePairs([{ list, pair }])}>
          {t(place === 0 ? "merges.merge" : "merges.keepApart")}
        </Button>
      ))}
    </span>
  );
}
