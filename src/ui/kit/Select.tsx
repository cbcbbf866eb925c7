import { Check, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import {
  Button,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  Select as AriaSelect,
  SelectValue,
} from "react-aria-components";
import { ChoiceText, type ChooserProps } from "./choice";
import field from "./field.module.css";
import popup from "./popup.module.css";

interface Props<Id extends string> extends ChooserProps<Id> {
  readonly hideLabel?: boolean;
  /** Opens the list at the side, where a long one has the full height of the window. */
  readonly sideways?: boolean;
}

/** The least width of a window, in pixels, in which a list fits beside the side panel. */
const ROOM_AT_SIDE = 760;

export function Select<Id extends string>({
  label,
  hideLabel,
  sideways,
  choices,
  value,
  onChange,
}: Props<Id>): ReactElement {
  return (
    <AriaSelect
      className={field.field}
      aria-label={hideLabel ? label : undefined}
      value={value}
      onChange={(id) => onChange(id as Id)}
    >
      {!hideLabel && <Label className={field.label}>{label}</Label>}
      <Button className={field.box}>
        <SelectValue className={field.value}>{({ selectedText }) => selectedText}</SelectValue>
        <ChevronDown aria-hidden />
      </Button>
      <Popover
        className={popup.popover}
        offset={4}
        placement={sideways && innerWidth > ROOM_AT_SIDE ? "end" : "bottom start"}
      >
        <ListBox className={popup.list}>
          {choices.map((choice) => (
            <ListBoxItem
              key={choice.id}
              id={choice.id}
              textValue={choice.label}
              isDisabled={choice.disabled}
              className={popup.item}
            >
              <ChoiceText {...choice} />
              {choice.id === value && <Check aria-hidden />}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </AriaSelect>
  );
}
