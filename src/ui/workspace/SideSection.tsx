import type { ReactElement, ReactNode } from "react";
import styles from "./SideSection.module.css";

export function SideSection({
  title,
  action,
  children,
}: {
  title: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section className={styles.section}>
      <div className={styles.header}>
        <h2>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
