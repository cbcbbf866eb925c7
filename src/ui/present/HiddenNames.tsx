// The switch that hides names, and what stands in for the work that cannot be done without them.
import { Eye, EyeOff } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button, IconButton } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { Empty } from "../kit/Placeholder";
import { hideNames, useNamesHidden } from "../state/names";

export function HideNamesButton(): ReactElement {
  const { t } = useTranslation("present");
  const isHidden = useNamesHidden();
  return (
    <IconButton
      icon={isHidden ? EyeOff : Eye}
      variant={isHidden ? "primary" : "plain"}
      label={t("names.hide")}
      aria-pressed={isHidden}
      onPress={() => hideNames(!isHidden)}
    />
  );
}

export function NamesHiddenNotice(): ReactNode {
  const { t } = useTranslation("present");
  return (
    useNamesHidden() && (
      <Callout tone="info" actions={<ShowNames variant="link" />}>
        {t("names.caveat")}
      </Callout>
    )
  );
}

/** For a view of the files or of the signers themselves. */
export function NeedsNames({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation("present");
  if (!useNamesHidden()) return children;
  return (
    <Empty icon={EyeOff} title={t("names.needed")}>
      <ShowNames variant="plain" />
    </Empty>
  );
}

/** Asks first, in place of a dialog that would show names. */
export function AskForNames({
  onCancel,
  children,
}: {
  onCancel: () => void;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation("present");
  if (!useNamesHidden()) return children;
  return (
    <Confirm
      title={t("names.askTitle")}
      action={t("names.show")}
      onConfirm={() => hideNames(false)}
      onClose={onCancel}
    >
      <p>{t("names.ask")}</p>
    </Confirm>
  );
}

/** A warning about the files quotes them. While names are hidden, it is only said that there is one. */
export function WarningWithNames({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation("present");
  return useNamesHidden() ? <Callout tone="warning">{t("names.warning")}</Callout> : children;
}

function ShowNames({ variant }: { variant: "link" | "plain" }): ReactElement {
  const { t } = useTranslation("present");
  return (
    <Button variant={variant} onPress={() => hideNames(false)}>
      {t("names.show")}
    </Button>
  );
}
