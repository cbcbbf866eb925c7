import { X } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { navigate, useView } from "../state/view";
import { DataTable } from "./DataTable";

/** A table narrowed to the selected enterprise, with a button that lets go of it. */
export function SelectionTable({
  lead,
  ...props
}: Omit<ComponentProps<typeof DataTable>, "enterprise">): ReactElement {
  const enterprise = useView((view) => view.enterprise);
  return (
    <DataTable
      {...props}
      enterprise={enterprise}
      lead={
        <>
          {lead}
          {enterprise !== null && <SelectedEnterprise enterprise={enterprise} />}
        </>
      }
    />
  );
}

function SelectedEnterprise({ enterprise }: { enterprise: number }): ReactElement {
  const { t } = useTranslation("page");
  const name = useAnswer((api) => api.results.enterprise(enterprise), [enterprise]).value?.ref.name ?? "…";
  return (
    <Button
      variant="primary"
      aria-label={t("table.unselect", { name })}
      onPress={() => navigate({ enterprise: null })}
    >
      {name}
      <X aria-hidden />
    </Button>
  );
}
