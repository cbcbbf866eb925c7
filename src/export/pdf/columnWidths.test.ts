import { expect, it } from "vitest";
import { Canvas } from "./canvas";
import { CELL_PADDING, fitColumns } from "./columnWidths";
import { emptyPdf, fonts } from "./engine";
import { plain, TEXT_WIDTH } from "./look";
import { Typeface } from "./typeface";

it("shares out exactly the page's width, also where the type has shrunk to leave no room", () => {
  for (let count = 1; count <= 14; count++)
    for (let letters = 1; letters <= 30; letters++) {
      const columns = Array.from({ length: count }, () => ({ header: "", cell: () => "Щ".repeat(letters) }));
      const { fontSize, widths } = fitColumns({ rows: [0], columns }, new Typeface(fonts));
      expect(widths.reduce((sum, width) => sum + width + 2 * CELL_PADDING * fontSize, 0)).toBeCloseTo(
        TEXT_WIDTH,
      );
    }
});

it("refuses to draw a text at no place", () => {
  const canvas = new Canvas(emptyPdf("", "en"));
  canvas.addPage();
  expect(() => canvas.text("a", NaN, 0, fonts.regular, plain(10))).toThrow("no place");
});
