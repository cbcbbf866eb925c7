import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Picker } from "./Picker";

interface Props {
  readonly label: string;
  readonly value: number | null;
  readonly onChange: (enterprise: number | null) => void;
}

/** Finds an enterprise by part of its name or by its tax id. */
export function EnterprisePicker({ label, value, onChange }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const name =
    useAnswer(async (api) => (value === null ? "" : api.explore.enterpriseName(value)), [value]).value ?? "";
  return (
    <Picker
      label={label}
      none={t("picker.none")}
      find={async (api, typed) =>
        (await api.explore.findEnterprises(typed)).map(({ enterprise, name }) => ({
          id: enterprise,
          label: name,
        }))
      }
      chosen={value === null ? null : { id: value, label: name }}
      onChange={(found) => onChange(found?.id ?? null)}
    />
  );
}
