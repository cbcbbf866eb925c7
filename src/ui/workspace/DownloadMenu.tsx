import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Model } from "../../models/settings";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { download, useCanDownload } from "../state/downloads";

const FILES = {
  offset: ["offsets", "positions"],
  lending: ["offsets", "loans", "positions"],
  barter: ["deliveries"],
  "debt-barter": ["offsets", "deliveries", "positions"],
  combined: ["offsets", "loans", "deliveries", "positions"],
  redistribution: ["new-debts", "positions"],
  circulation: ["flows"],
} as const satisfies Record<Model, readonly string[]>;

export function DownloadMenu({ model }: { model: Model }): ReactElement {
  const { t } = useTranslation("page");
  const canDownload = useCanDownload();
  const actions = [...FILES[model], ...(model === "circulation" ? [] : (["cycles"] as const))].map(
    (name) => ({
      id: name,
      label: `${name}.csv`,
      description: t(`downloads.files.${name}`),
      disabled: !canDownload,
      run: () =>
        void download(`${name}.csv`, (api) =>
          name === "cycles" ? api.explore.cyclesFile() : api.results.file(name),
        ),
    }),
  );
  return (
    <Menu actions={actions}>
      <Button variant="primary" icon={Download}>
        {t("downloads.title")}
      </Button>
    </Menu>
  );
}
