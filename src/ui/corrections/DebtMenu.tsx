import { Ellipsis } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { DebtPlace } from "../../worker/trail/debtAt";
import { Button } from "../kit/Button";
import { type Action, Menu } from "../kit/Menu";
import { openDebtForm, openTrail } from "./debtDialog";

interface Props {
  readonly place: DebtPlace;
  /** What the row calls the debt. */
  readonly id: string;
  readonly stale: boolean;
  readonly whatIfs?: readonly Action[];
}

/** What can be done with a debt from its row. */
export function DebtMenu({ place, id, stale, whatIfs = [] }: Props): ReactElement {
  const { t } = useTranslation("trail");
  const actions: Action[] = [
    { id: "trail", label: t("menu.trail"), run: () => openTrail(place) },
    {
      id: "correct",
      label: t("menu.correct"),
      description: t("menu.fact"),
      run: () => openDebtForm({ place }),
    },
    ...whatIfs.map((action) => ({ ...action, description: t("menu.whatIf") })),
  ];
  return (
    <Menu actions={actions.map((action) => ({ ...action, disabled: stale }))}>
      <Button variant="quiet" icon={Ellipsis} aria-label={t("menu.label", { id })} />
    </Menu>
  );
}
