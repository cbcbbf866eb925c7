/** How much larger than usual the page's text is. A canvas or a chart that is measured in pixels must follow it. */
export function textScale(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}
