import { useId, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import field from "../kit/field.module.css";
import { changeSettings, useProject } from "../state/project";

export function SwitchSetting({ name }: { name: "confirmedOnly" | "secured" }): ReactElement {
  const { t } = useTranslation("page");
  const isOn = useProject(({ settings }) => settings[name] === "yes");
  const hintId = useId();
  return (
    <div className={field.field}>
      <label className={field.check}>
        <input
          type="checkbox"
          checked={isOn}
          aria-describedby={hintId}
          onChange={({ target }) => changeSettings({ [name]: target.checked ? "yes" : "no" })}
        />
        {t(`settings.${name}.label`)}
      </label>
      <span id={hintId} className={field.hint}>
        {t(`settings.${name}.hint`)}
      </span>
    </div>
  );
}
