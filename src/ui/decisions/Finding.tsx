import { useId, type ReactElement, type ReactNode } from "react";
import styles from "./Decisions.module.css";

interface Props {
  /** Stands in until there is a sentence. */
  readonly title: string;
  readonly sentence: string | undefined;
  readonly detail?: ReactNode;
  /** The question's own controls. */
  readonly controls?: ReactNode;
  readonly testId: string;
  readonly children: ReactNode;
}

/** A card that opens with its answer, in a sentence that can be quoted. */
export function Finding({ title, sentence, detail, controls, testId, children }: Props): ReactElement {
  const id = useId();
  return (
    <section className={styles.finding} aria-labelledby={id}>
      <header>
        <div>
          <span id={id} hidden>
            {title}
          </span>
          <h2 data-testid={sentence === undefined ? undefined : testId}>{sentence ?? title}</h2>
          <p>{detail}</p>
        </div>
        {controls}
      </header>
      {children}
    </section>
  );
}
