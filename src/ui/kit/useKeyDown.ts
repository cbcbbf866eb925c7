import { useEffect, useEffectEvent } from "react";

/** Hears keys wherever the focus is. With `capture`, also those that a control keeps to itself. */
export function useKeyDown(onKey: (event: KeyboardEvent) => void, { capture = false } = {}): void {
  const listener = useEffectEvent(onKey);
  useEffect(() => {
    addEventListener("keydown", listener, capture);
    return () => removeEventListener("keydown", listener, capture);
  }, [capture]);
}
