import { Download } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { TablePage } from "../../worker/table/query";
import type { TableRequest } from "../../worker/tablesApi";
import { useChosenCsvForm } from "../documents/useOrder";
import { IconButton } from "../kit/Button";
import { SearchField } from "../kit/SearchField";
import { Select } from "../kit/Select";
import { download, useCanDownload } from "../state/downloads";
import styles from "./DataTable.module.css";
import { RangeFilter } from "./RangeFilter";
import type { TableState } from "./tableState";

interface Props {
  readonly request: TableRequest;
  readonly page: TablePage | undefined;
  readonly onChange: (change: Partial<TableState>) => void;
  readonly children: ReactNode;
  readonly tools: ReactNode;
}

const NO_FILTER = "*";

export function Toolbar({ request, page, onChange, children, tools }: Props): ReactElement {
  const { t } = useTranslation("page");
  const canDownload = useCanDownload();
  // These rows are for a reader, so they go to the Excel of the page's language unless another form is chosen.
  const form = useChosenCsvForm() ?? request.language;
  const { search, filter, range } = request.query;
  const filters = page?.filters ?? [];
  const ranged = page?.columns.filter(({ type }) => type === "amount" || type === "date") ?? [];
  return (
    <div className={styles.bar}>
      {children}
      <div className={styles.search}>
        <SearchField
          label={t("table.search")}
          value={search}
          onChange={(text) => onChange({ search: text })}
        />
      </div>
      {filters.length > 0 && (
        <Select
          label={t("table.show")}
          hideLabel
          choices={[{ id: NO_FILTER, label: t("table.all") }, ...filters]}
          value={filters.find(({ id }) => id === filter)?.id ?? NO_FILTER}
          onChange={(id) => onChange({ filter: id === NO_FILTER ? null : id })}
        />
      )}
      {ranged.length > 0 && (
        <RangeFilter columns={ranged} range={range} onChange={(next) => onChange({ range: next })} />
      )}
      <div className={styles.end}>
        {tools}
        <IconButton
          icon={Download}
          label={t("table.download")}
          isDisabled={!canDownload || !page?.matchCount}
          onPress={() =>
            void download(`${request.name}-table.csv`, (api, onFraction) =>
              api.tables.download(request, form, onFraction),
            )
          }
        />
      </div>
    </div>
  );
}
