import type { ReactNode } from "react";

export function Neighbourhood({ enterprise }: { enterprise: number }): ReactNode {
  return <div data-enterprise={enterprise} />;
}
