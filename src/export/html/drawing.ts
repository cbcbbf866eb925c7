import { SAMPLE, svgElement, type Drawing, type Shape } from "../../tables/drawing";
import { PAPER_COLOURS } from "../documents/document";
import { markup, type Markup } from "../markup";

function shapeHtml(shape: Shape): Markup {
  const { tag, attributes, text } = svgElement(shape, (colour) => PAPER_COLOURS[colour]);
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : markup` ${name.replace(/[A-Z]/g, "-$&").toLowerCase()}="${value}"`,
  );
  return markup`<${tag}${written}>${text}</${tag}>`;
}

export function drawingHtml({ width, height, title, shapes, legend }: Drawing): Markup {
  const entries = legend.map(
    ({ sample, text }) =>
      markup`<span><svg width="${SAMPLE.width}" height="${SAMPLE.height}" aria-hidden="true">${shapeHtml(sample)}</svg>${text}</span>`,
  );
  return markup`<svg class="chart" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}">${shapes.map(shapeHtml)}</svg>
${entries.length > 0 && markup`<p class="legend note">${entries}</p>\n`}`;
}
