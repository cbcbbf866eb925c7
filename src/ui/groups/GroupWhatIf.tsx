import { FlaskConical } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { GroupFilter } from "../../analysis/groups/groupFilter";
import { FIRST_FACTOR, type GroupEdit } from "../../analysis/whatIf/edit";
import { type Model, settlesDebts } from "../../models/model";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { ask } from "../state/driver";
import { isCurrent, useRound } from "../state/round";
import { addEdit } from "../whatif/addEdit";

const KINDS: readonly GroupEdit["kind"][] = ["leave-out-group", "only-group", "group-priority"];

/** The what-ifs about the chosen groups. */
export function GroupWhatIf({ filter, model }: { filter: GroupFilter; model: Model }): ReactElement {
  const { t } = useTranslation("groups");
  const current = useRound(isCurrent);

  async function tryEdit(kind: GroupEdit["kind"]): Promise<void> {
    const group = await ask((api) => api.groups.ref(filter));
    addEdit(kind === "group-priority" ? { kind, group, factor: FIRST_FACTOR } : { kind, group });
  }

  const actions = KINDS.filter((kind) => kind !== "group-priority" || settlesDebts(model)).map((kind) => ({
    id: kind,
    label: t(`whatIf.${kind}.label`),
    description: t(`whatIf.${kind}.description`, { factor: FIRST_FACTOR }),
    run: () => void tryEdit(kind),
  }));
  return (
    <Menu actions={actions}>
      <Button icon={FlaskConical} isDisabled={!current}>
        {t("whatIf.open")}
      </Button>
    </Menu>
  );
}
