import { expect, it } from "vitest";
import { createFormat } from "../wording/format";
import { createTranslator } from "../wording/translator";
import { curveChart } from "./curveChart";
import { flattened } from "./markedChart";

const at = (pool: number, cleared: number) => ({ pool, cleared, total: 1000 });
const POINTS = [at(0, 100), at(1, 110), at(10, 200), at(100, 300)];

function chartOf(data = {}, frame = {}) {
  const all = { points: POINTS, otherPoints: [], lending: "open", current: null, ...data };
  const whole = { width: 500, height: 200, scale: 1, ...frame };
  return curveChart(all, whole, createFormat("en", 0), createTranslator("en"));
}
const labels = ({ shapes }) => shapes.filter(({ kind }) => kind === "label");
const texts = (chart, anchor: string) =>
  labels(chart).flatMap((label) => (label.anchor === anchor ? label.text : []));

it("marks both ends, and only those points between them that have room", () => {
  expect(chartOf().marks.map(({ point }) => point.pool)).toEqual([0, 10, 100]);
});

it("bends up to a plan between two points, and never down to one", () => {
  const corners = (current) =>
    chartOf({ current }).shapes.find(({ stroke }) => stroke?.width === 2.5).points.length;
  expect([null, at(55, 260), at(55, 240), at(10, 190), at(110, 290)].map(corners)).toEqual([5, 6, 5, 5, 5]);
});

it("labels round figures, and fewer of them in a small frame", () => {
  expect(texts(chartOf(), "middle")).toEqual(["0", "20", "40", "60", "80", "100"]);
  expect(texts(chartOf(), "end")).toEqual(["100", "150", "200", "250", "300"]);
  expect(texts(chartOf({}, { width: 160 }), "middle")).toEqual(["0", "40", "80"]);
});

it.each([
  ["under a rising curve", { current: at(10, 200) }, "below right"],
  [
    "below after all, if the axis leaves no room above",
    { current: at(10, 200), otherPoints: [at(0, 100), at(90, 150)] },
    "below right",
  ],
  [
    "above, where the other curve runs below",
    { current: at(50, 244), otherPoints: [at(0, 100), at(90, 150)] },
    "above left",
  ],
  ["clear of the line of saturation", { current: at(95, 294) }, "above left"],
  ["inside the right edge", { current: at(5000, 300) }, "above left"],
])("puts the plan's caption %s", (_, data, corner) => {
  const [{ x, y }] = labels(chartOf(data).current);
  expect(`${y < 0 ? "above" : "below"} ${x < 0 ? "left" : "right"}`).toBe(corner);
});

it("names both lines only when there are two", () => {
  expect(chartOf().legend).toEqual([]);
  const { legend } = chartOf({ otherPoints: POINTS, lending: "secured" });
  expect(legend.map(({ text, sample }) => [text, "dash" in sample.stroke])).toEqual([
    ["Secured lending", false],
    ["Open lending", true],
  ]);
});

it("puts the plan on its point of the curve on paper too", () => {
  const chart = chartOf({ current: POINTS[2] });
  const { x, y } = chart.marks[1].dot;
  expect(flattened(chart).shapes.at(-2)).toMatchObject({ fill: "accent", x, y });
});

it("draws a round with no debt and a single point", () => {
  const point = { pool: 0, cleared: 0, total: 0 };
  expect(JSON.stringify(flattened(chartOf({ points: [point], current: point })))).not.toContain("null");
});
