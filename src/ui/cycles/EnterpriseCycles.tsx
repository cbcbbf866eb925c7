import type { ReactNode } from "react";

export function EnterpriseCycles({ enterprise }: { enterprise: number }): ReactNode {
  return <div data-enterprise={enterprise} />;
}
