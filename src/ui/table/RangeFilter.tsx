import { ListFilter } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Dialog, DialogTrigger, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { PageColumn, Range } from "../../worker/table/query";
import { Button } from "../kit/Button";
import { DecimalField } from "../kit/DecimalField";
import popup from "../kit/popup.module.css";
import { Select } from "../kit/Select";
import { useFormat } from "../kit/useFormat";
import styles from "./DataTable.module.css";
import { DateField } from "../kit/DateField";

interface Props {
  readonly columns: readonly PageColumn[];
  readonly range: Range | null;
  readonly onChange: (range: Range | null) => void;
}

export function RangeFilter({ columns, range, onChange }: Props): ReactElement {
  const { t } = useTranslation("page");
  const format = useFormat();
  const [picked, setPicked] = useState<string>();
  const column =
    columns.find(({ id }) => id === (range?.column ?? picked)) ??
    columns.find(({ type }) => type === "amount") ??
    columns[0];
  const isDate = column.type === "date";
  const title = t(columns.some(({ type }) => type === "date") ? "table.byValue" : "table.byAmount");
  const { min = "", max = "" } = range?.column === column.id ? range : {};

  function change(part: Partial<Range>): void {
    const next = { column: column.id, min, max, ...part };
    setPicked(next.column);
    onChange(next.min || next.max ? next : null);
  }

  const show = isDate ? format.date : format.decimal;
  const bounds = [min && `≥ ${show(min)}`, max && `≤ ${show(max)}`].filter(Boolean);
  return (
    <DialogTrigger>
      <Button icon={ListFilter} variant={bounds.length > 0 ? "primary" : "quiet"}>
        {bounds.length > 0 ? `${column.header} ${bounds.join(", ")}` : title}
      </Button>
      <Popover className={popup.popover} placement="bottom start" offset={4}>
        <Dialog className={styles.range} aria-label={title}>
          <Select
            label={t("table.column")}
            choices={columns.map(({ id, header }) => ({ id, label: header }))}
            value={column.id}
            onChange={(id) =>
              change(
                columns.some((other) => other.id === id && other.type === column.type)
                  ? { column: id }
                  : { column: id, min: "", max: "" },
              )
            }
          />
          {isDate ? (
            <>
              <DateField label={t("table.from")} value={min} onChange={(value) => change({ min: value })} />
              <DateField label={t("table.until")} value={max} onChange={(value) => change({ max: value })} />
            </>
          ) : (
            <>
              <DecimalField
                label={t("table.atLeast")}
                optional
                value={min}
                onChange={(value) => change({ min: value })}
              />
              <DecimalField
                label={t("table.atMost")}
                optional
                value={max}
                onChange={(value) => change({ max: value })}
              />
            </>
          )}
          <Button slot="close" onPress={() => onChange(null)}>
            {t("table.clearFilter")}
          </Button>
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
