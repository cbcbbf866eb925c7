import type { LucideIcon } from "lucide-react";
import { useContext, useId, type ReactElement, type ReactNode } from "react";
import { Button, OverlayTriggerStateContext } from "react-aria-components";
import styles from "./HandOver.module.css";

export interface Action {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly description: string;
  readonly isDisabled?: boolean;
  /** The one that most users come for. */
  readonly isMain?: boolean;
  readonly run: () => void;
}

interface Props {
  readonly title: string;
  readonly actions: readonly Action[];
  /** Why an action is missing, or what to know before taking one. */
  readonly note?: string | false;
  /** They stand under the title. */
  readonly children?: ReactNode;
}

export function Section({ title, actions, note, children }: Props): ReactElement {
  const titleId = useId();
  return (
    <div className={styles.section} role="group" aria-labelledby={titleId}>
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
      <div className={styles.actions}>
        {actions.map((action) => (
          <ActionButton key={action.label} {...action} />
        ))}
        {note && <p className={styles.note}>{note}</p>}
      </div>
    </div>
  );
}

function ActionButton({ icon: Icon, label, description, isDisabled, isMain, run }: Action): ReactElement {
  const descriptionId = useId();
  const popover = useContext(OverlayTriggerStateContext);
  return (
    <Button
      className={styles.action}
      data-main={isMain || undefined}
      aria-label={label}
      aria-describedby={descriptionId}
      isDisabled={isDisabled}
      onPress={() => {
        popover?.close();
        run();
      }}
    >
      <Icon aria-hidden />
      <strong>{label}</strong>
      <small id={descriptionId}>{description}</small>
    </Button>
  );
}
