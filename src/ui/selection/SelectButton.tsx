import { ListChecks, X } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Subject } from "../../worker/table/selectable";
import { Button } from "../kit/Button";
import { endSelection, startSelection, useSelection } from "./selection";

/** Gives a table its tick boxes, and takes them away with all that is selected. */
export function SelectButton({ subject }: { subject: Subject }): ReactElement {
  const { t } = useTranslation("selection");
  const isOn = useSelection((all) => all[subject] !== null);
  return (
    <Button
      variant="quiet"
      icon={isOn ? X : ListChecks}
      onPress={() => (isOn ? endSelection(subject) : startSelection(subject))}
    >
      {t(isOn ? "end" : "start")}
    </Button>
  );
}
