import type { ReactElement } from "react";
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { ChoiceText, type Choice } from "./choice";
import popup from "./popup.module.css";

export interface Action extends Choice<string> {
  readonly run: () => void;
}

/** A list of actions that opens from the button given as its child. */
export function Menu({
  actions,
  children,
}: {
  actions: readonly Action[];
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
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
