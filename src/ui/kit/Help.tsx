import { CircleHelp } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button, DialogTrigger, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import styles from "./Help.module.css";

interface Props {
  /** Names the button, among others like it. */
  readonly topic: string;
  /** With none, there is no button. */
  readonly text: string | undefined;
  /** The label or the control that the text explains. */
  readonly children: ReactNode;
}

/** Puts a small button after its child, which explains it. It opens on a press, since a touch screen has no hover. */
export function Help({ topic, text, children }: Props): ReactElement {
  const { t } = useTranslation("screen");
  if (!text) return <>{children}</>;
  return (
    <div className={styles.row}>
      {children}
      <DialogTrigger>
        <Button className={styles.button} aria-label={t("help", { topic })}>
          <CircleHelp aria-hidden />
        </Button>
        <Popover className={styles.popover} offset={4} placement="top start" crossOffset={-12}>
          {text}
        </Popover>
      </DialogTrigger>
    </div>
  );
}
