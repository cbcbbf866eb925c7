import type { ReactElement, ReactNode } from "react";
import styles from "./Presentation.module.css";

interface Props {
  readonly title: string;
  readonly note?: ReactNode;
  /** The contents of a `dl`. */
  readonly figures?: ReactNode;
  readonly children: ReactNode;
}

export function Slide({ title, note, figures, children }: Props): ReactElement {
  return (
    <>
      <div className={styles.heading}>
        <div>
          <h2>{title}</h2>
          {note && <p>{note}</p>}
        </div>
        {figures && <dl>{figures}</dl>}
      </div>
      {children}
    </>
  );
}
