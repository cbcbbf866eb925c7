import { ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { Breadcrumb, Breadcrumbs } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import styles from "./Network.module.css";

export interface Crumb {
  readonly label: string;
  readonly go?: () => void;
}

/** The way from the whole round to what is shown, which comes last. */
export function Trail({ crumbs: all }: { crumbs: readonly Crumb[] }): ReactElement {
  // Of a long way, only the last step back is kept between the first group and the end.
  const crumbs = all.filter((_, i) => i < 2 || i >= all.length - 2);
  const { t } = useTranslation("network");
  return (
    <Breadcrumbs className={styles.trail} aria-label={t("trail")}>
      {crumbs.map(({ label, go }, i) => (
        <Breadcrumb key={i}>
          {i > 0 && <ChevronRight aria-hidden />}
          {i < crumbs.length - 1 ? (
            <Button variant="link" aria-label={label} onPress={go}>
              <span title={label}>{i === 2 ? "…" : label}</span>
            </Button>
          ) : (
            <span title={label} aria-current="location">
              {label}
            </span>
          )}
        </Breadcrumb>
      ))}
    </Breadcrumbs>
  );
}
