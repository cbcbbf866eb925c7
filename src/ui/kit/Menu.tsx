import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { Header, Menu as AriaMenu, MenuItem, MenuSection, MenuTrigger, Popover } from "react-aria-components";
import { ChoiceText, type Choice, type ChooserProps } from "./choice";
import popup from "./popup.module.css";

export interface Action extends Choice<string> {
  readonly run: () => void;
}

/** A list of actions that opens from the button given as its child. A `setting` of theirs may follow them. */
export function Menu<Id extends string>({
  actions,
  setting,
  children,
}: {
  actions: readonly Action[];
  setting?: ChooserProps<Id>;
  children: ReactElement;
}): ReactElement {
  return (
    <MenuTrigger>
      {children}
      <Popover className={popup.popover} offset={4} placement="bottom end">
        <AriaMenu className={popup.list}>
          {actions.map((action) => (
            <MenuItem
              key={action.id}
              textValue={action.label}
              isDisabled={action.disabled}
              onAction={action.run}
              className={popup.item}
            >
              <ChoiceText {...action} />
            </MenuItem>
          ))}
          {setting && <Setting {...setting} />}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

function Setting<Id extends string>({ label, choices, value, onChange }: ChooserProps<Id>): ReactElement {
  return (
    <MenuSection
      className={popup.setting}
      selectionMode="single"
      selectedKeys={[value]}
      shouldCloseOnSelect={false}
    >
      <Header>{label}</Header>
      {choices.map((choice) => (
        <MenuItem
          key={choice.id}
          id={choice.id}
          textValue={choice.label}
          onAction={() => onChange(choice.id)}
          className={popup.item}
        >
          <ChoiceText {...choice} />
          {choice.id === value && <Check aria-hidden />}
        </MenuItem>
      ))}
    </MenuSection>
  );
}
