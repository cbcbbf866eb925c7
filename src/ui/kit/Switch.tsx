import type { ReactElement, ReactNode } from "react";
import { SwitchButton, SwitchField, Text } from "react-aria-components";
import styles from "./Switch.module.css";

interface Props {
  readonly isSelected: boolean;
  readonly onChange: (isSelected: boolean) => void;
  readonly description?: string;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Switch({ description, children, ...props }: Props): ReactElement {
  return (
    <SwitchField {...props}>
      <SwitchButton className={styles.switch}>
        <span className={styles.track} />
        {children}
      </SwitchButton>
      {description && (
        <Text slot="description" elementType="p">
          {description}
        </Text>
      )}
    </SwitchField>
  );
}
