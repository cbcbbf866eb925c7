import { useEffect, useState, type CSSProperties, type RefObject } from "react";

/** The style that lays out an element at least `leastWidth` pixels wide, and shrinks it into a narrower `holder`. */
export function useScaleToFit(holder: RefObject<HTMLElement | null>, leastWidth: number): CSSProperties {
  const [scale, setScale] = useState(1);
  useEffect(() => {
    const resizing = new ResizeObserver(([{ contentRect }]) =>
      setScale(Math.min(1, contentRect.width / leastWidth) || 1),
    );
    if (holder.current) resizing.observe(holder.current);
    return () => resizing.disconnect();
  }, [holder, leastWidth]);
  const size = `${100 / scale}%`;
  return {
    position: "absolute",
    width: size,
    height: size,
    transform: `scale(${scale})`,
    transformOrigin: "0 0",
  };
}
