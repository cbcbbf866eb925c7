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
export function Trail({ crumbs }: { crumbs: readonly Crumb[] }): ReactElement {
  const { t } = useTranslation("network");
  return (
    <Breadcrumbs className={styles.trail} aria-label={t("trail")}>
      {crumbs.map(({ label, go }, i) => (
        <Breadcrumb key={i}>
          {i > 0 && <ChevronRight aria-hidden />}
          {i < crumbs.length - 1 ? (
            <Button variant="link" onPress={go}>
              <span title={label}>{label}</span>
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
