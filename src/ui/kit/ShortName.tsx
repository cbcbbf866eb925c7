import type { ReactNode } from "react";
import { withShortLegalForm } from "../../wording/shortName";

interface Props {
  readonly name: string;
  /** A name up to this length is left as it is. */
  readonly longest: number;
  readonly className?: string;
}

/** An enterprise's name with its legal form abbreviated, and in full as a tooltip. */
export function ShortName({ name, longest, className }: Props): ReactNode {
  if (name.length <= longest) return name;
  return (
    <span className={className} title={name}>
      {withShortLegalForm(name)}
    </span>
  );
}
