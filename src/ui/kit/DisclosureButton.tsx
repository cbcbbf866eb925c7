import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button } from "./Button";

interface Props {
  readonly isExpanded: boolean;
  readonly onChange: (isExpanded: boolean) => void;
  readonly children: ReactNode;
}

/** Shows or folds what follows it. */
export function DisclosureButton({ isExpanded, onChange, children }: Props): ReactElement {
  return (
    <Button
      variant="link"
      icon={isExpanded ? ChevronDown : ChevronRight}
      aria-expanded={isExpanded}
      onPress={() => onChange(!isExpanded)}
    >
      {children}
    </Button>
  );
}
