import type { ReactElement } from "react";
import { ToggleButton, ToggleButtonGroup } from "react-aria-components";
import type { ChooserProps } from "./choice";
import styles from "./Segmented.module.css";

/** A few short choices side by side. */
export function Segmented<Id extends string>({
  label,
  choices,
  value,
  onChange,
}: ChooserProps<Id>): ReactElement {
  return (
    <ToggleButtonGroup
      aria-label={label}
      className={styles.group}
      selectedKeys={[value]}
      disallowEmptySelection
    >
      {choices.map(({ id, label }) => (
        <ToggleButton key={id} id={id} className={styles.segment} onPress={() => onChange(id)}>
          {label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
