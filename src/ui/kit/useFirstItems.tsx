import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "./Button";

/** The start of a list that may be too long to draw, and a button that shows `step` more while there are any. */
export function useFirstItems<Item>(
  items: readonly Item[],
  step: number,
  first = step,
): { shown: readonly Item[]; more: ReactNode } {
  const { t } = useTranslation("page");
  const [count, setCount] = useState(first);
  const more = items.length > count && (
    <Button variant="link" onPress={() => setCount(count + step)}>
      {t("common.showMore", { total: items.length - count })}
    </Button>
  );
  return { shown: items.slice(0, count), more };
}
