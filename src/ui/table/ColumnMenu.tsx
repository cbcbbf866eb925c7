import { Check, Columns3 } from "lucide-react";
import type { ReactElement } from "react";
import { Menu, MenuItem, MenuSection, MenuTrigger, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import popup from "../kit/popup.module.css";
import styles from "./DataTable.module.css";
import type { GridTable } from "./useColumns";

interface Props {
  readonly table: GridTable;
  /** Missing while there is nothing to undo. */
  readonly onReset?: () => void;
}

/** Shows and hides columns. Those that say who a row is about are always shown. */
export function ColumnMenu({ table, onReset }: Props): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const optional = table.getAllLeafColumns().filter((column) => column.getCanHide());
  const visible = optional.filter((column) => column.getIsVisible());
  const hidden = optional.length - visible.length;
  return (
    <MenuTrigger>
      <Button variant="quiet" icon={Columns3}>
        {hidden > 0 ? t("table.someHidden", { hidden: format.count(hidden) }) : t("table.columns")}
      </Button>
      <Popover className={popup.popover} offset={4} placement="top end">
        <Menu className={styles.columnMenu}>
          <MenuSection
            aria-label={t("table.columns")}
            selectionMode="multiple"
            selectedKeys={visible.map(({ id }) => id)}
            shouldCloseOnSelect={false}
          >
            {optional.map((column) => (
              <MenuItem
                key={column.id}
                id={column.id}
                textValue={String(column.columnDef.header)}
                className={popup.item}
                onAction={() => column.toggleVisibility()}
              >
                <Check aria-hidden />
                {String(column.columnDef.header)}
              </MenuItem>
            ))}
          </MenuSection>
          <MenuSection className={popup.lastSection} aria-label={t("table.resetColumns")}>
            <MenuItem className={popup.item} isDisabled={!onReset} onAction={onReset}>
              {t("table.resetColumns")}
            </MenuItem>
          </MenuSection>
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
