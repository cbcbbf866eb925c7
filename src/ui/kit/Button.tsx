import type { LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button as AriaButton, Tooltip, TooltipTrigger, type ButtonProps } from "react-aria-components";
import styles from "./Button.module.css";

interface Props extends Omit<ButtonProps, "className" | "children"> {
  readonly variant?: "primary" | "plain" | "quiet" | "link";
  readonly icon?: LucideIcon;
  readonly children?: ReactNode;
}

export function Button({ variant = "plain", icon: Icon, children, ...props }: Props): ReactElement {
  return (
    <AriaButton
      {...props}
      className={styles.button}
      data-variant={variant}
      data-icon-only={!children || undefined}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

/** A button with no text of its own: `label` names it to screen readers and in a tooltip. */
export function IconButton({ label, ...props }: Props & { label: string; icon: LucideIcon }): ReactElement {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      <Button variant="quiet" aria-label={label} {...props} />
      <Tooltip className={styles.tooltip} offset={6}>
        {label}
      </Tooltip>
    </TooltipTrigger>
  );
}
