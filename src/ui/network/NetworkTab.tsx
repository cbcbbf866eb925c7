import type { ReactNode } from "react";

export function NetworkTab(): ReactNode {
  return null;
}
