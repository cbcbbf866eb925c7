import type { ReactNode } from "react";

export function CyclesTab(): ReactNode {
  return null;
}
