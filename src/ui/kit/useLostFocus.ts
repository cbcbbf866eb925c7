import { useEffect, useRef, type RefObject } from "react";

/** A page that has only just opened has no focus to lose. */
let hadFocus = false;
addEventListener("focusin", () => (hadFocus = true), { once: true });

/** For the heading of a view: it takes the keyboard's focus if the control that led here has been removed. */
export function useLostFocus<Heading extends HTMLElement>(): RefObject<Heading | null> {
  const heading = useRef<Heading>(null);
  useEffect(() => {
    if (hadFocus && document.activeElement === document.body) heading.current?.focus();
  }, []);
  return heading;
}
