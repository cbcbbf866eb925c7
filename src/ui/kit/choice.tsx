import type { ReactElement } from "react";
import { Text } from "react-aria-components";
import popup from "./popup.module.css";

export interface Choice<Id extends string> {
  readonly id: Id;
  readonly label: string;
  /** A line under the label, in lists that have space for one. */
  readonly description?: string;
  readonly disabled?: boolean;
}

export interface ChooserProps<Id extends string> {
  readonly label: string;
  readonly choices: readonly Choice<Id>[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
}

export function ChoiceText({ label, description }: Choice<string>): ReactElement {
  return (
    <span className={popup.text}>
      <Text slot="label">{label}</Text>
      {description && <Text slot="description">{description}</Text>}
    </span>
  );
}
