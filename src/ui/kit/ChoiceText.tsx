import type { ReactElement } from "react";
import { Text } from "react-aria-components";
import type { Choice } from "./choice";
import popup from "./popup.module.css";

export function ChoiceText({ label, description }: Choice<string>): ReactElement {
  return (
    <span className={popup.text}>
      <Text slot="label">{label}</Text>
      {description && <Text slot="description">{description}</Text>}
    </span>
  );
}
