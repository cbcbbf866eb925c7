import type { ReactElement } from "react";
import { svgElement, type Shape } from "../../tables/drawing";

/** The shapes of a drawing, inside an `svg`. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }): ReactElement[] {
  return shapes.map((shape, i) => {
    const { tag: Tag, attributes, text } = svgElement(shape, (colour) => `var(--${colour})`);
    return (
      <Tag key={i} {...attributes}>
        {text}
      </Tag>
    );
  });
}
