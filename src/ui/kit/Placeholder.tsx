import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Answer } from "../bridge/useAnswer";
import { ViewFailure } from "./Failure";
import styles from "./Placeholder.module.css";

/** What a view shows when it has nothing to show. */
export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className={styles.placeholder}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Busy(): ReactElement {
  const { t } = useTranslation("page");
  return (
    <div className={styles.placeholder} role="status" aria-busy>
      <LoaderCircle aria-hidden className={styles.spinner} />
      {t("common.busy")}
    </div>
  );
}

/** Renders the worker's answer once there is one, and the busy or the error state until then. */
export function Answered<T>({
  answer,
  children,
}: {
  answer: Answer<T>;
  children: (value: T) => ReactNode;
}): ReactNode {
  if (answer.error !== null) return <ViewFailure message={answer.error} />;
  return answer.value === undefined ? <Busy /> : children(answer.value);
}
