export interface Point {
  x: number;
  y: number;
}

/** The space that a node and its label need. */
export const CELL = { width: 120, height: 46 };

/** Screens are wide, and so are labels. */
const ASPECT = 2.9;
const AREA_PER_CELL = 1.25;
/** Even the smallest network is spread over this many cells. */
const FEWEST_CELLS = 22;
const PASSES = 200;

export function frameFor(nodeCount: number, aspect = ASPECT): { width: number; height: number } {
  const area = Math.max(nodeCount, FEWEST_CELLS) * AREA_PER_CELL * CELL.width * CELL.height;
  const height = Math.sqrt(area / aspect);
  return { width: aspect * height, height };
}

/** Fills a frame evenly with points, keeping who is near whom, so that no two cells overlap by much. */
export function spreadOut(points: readonly Point[], width: number, height: number): Point[] {
  const spread = alongLongestAxis(points);
  stretch(spread, "x", width);
  stretch(spread, "y", height);
  for (let pass = 0; pass < PASSES && separate(spread); pass++) {
    for (const point of spread) {
      point.x = Math.min(Math.max(point.x, 0), width);
      point.y = Math.min(Math.max(point.y, 0), height);
    }
  }
  return spread;
}

function alongLongestAxis(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const centre = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const covariance = mean(({ x, y }) => (x - centre.x) * (y - centre.y));
  const angle =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - centre.x) ** 2 - (y - centre.y) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** Positions mostly by rank, which spreads a crowded centre and pulls in outliers. */
function stretch(points: readonly Point[], axis: keyof Point, length: number): void {
  if (points.length < 2) return;
  const sorted = [...points].sort((a, b) => a[axis] - b[axis]);
  const low = sorted[0][axis];
  const span = sorted[sorted.length - 1][axis] - low || 1;
  sorted.forEach((point, rank) => {
    point[axis] = length * (0.7 * (rank / (sorted.length - 1)) + 0.3 * ((point[axis] - low) / span));
  });
}

/** Pushes apart every pair that is closer than a cell. Returns whether there was one. */
function separate(points: readonly Point[]): boolean {
  let crowded = false;
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++) {
      const dx = points[i].x - points[j].x || 0.01;
      const dy = points[i].y - points[j].y || 0.01;
      // Between an ellipse and a box, so that cells can slide past each other's corners.
      const distance = Math.sqrt(Math.sqrt((dx / CELL.width) ** 4 + (dy / CELL.height) ** 4));
      if (distance >= 0.99) continue;
      const push = (1 / distance - 1) / 2;
      points[i].x += dx * push;
      points[i].y += dy * push;
      points[j].x -= dx * push;
      points[j].y -= dy * push;
      crowded = true;
    }
  }
  return crowded;
}
