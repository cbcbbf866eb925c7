import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import field from "../kit/field.module.css";
import { Help } from "../kit/Help";
import { changeSettings, useProject } from "../state/project";

export function SwitchSetting({ name }: { name: "confirmedOnly" | "secured" }): ReactElement {
  const { t } = useTranslation("page");
  const isOn = useProject(({ settings }) => settings[name] === "yes");
  const label = t(`settings.${name}.label`);
  return (
    <div className={field.field}>
      <Help topic={label} text={t(`settings.${name}.hint`)}>
        <label className={field.check}>
          <input
            type="checkbox"
            checked={isOn}
            onChange={({ target }) => changeSettings({ [name]: target.checked ? "yes" : "no" })}
          />
          {label}
        </label>
      </Help>
    </div>
  );
}
