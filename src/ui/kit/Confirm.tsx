import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "./Button";
import { Dialog } from "./Dialog";

interface Props {
  readonly title: string;
  /** The label of the confirm button. */
  readonly action: string;
  readonly wide?: boolean | "medium";
  readonly isDisabled?: boolean;
  readonly onConfirm: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Confirm({
  title,
  action,
  wide,
  isDisabled,
  onConfirm,
  onClose,
  children,
}: Props): ReactElement {
  const { t } = useTranslation("page");
  const buttons = (
    <>
      <Button onPress={onClose}>{t("common.cancel")}</Button>
      <Button variant="primary" isDisabled={isDisabled} onPress={onConfirm}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={buttons} wide={wide}>
      {children}
    </Dialog>
  );
}
