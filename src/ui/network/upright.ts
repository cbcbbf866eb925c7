import type { Point } from "../../analysis/network/spread";
import type { Picture } from "./usePicture";

/** Heights as shares of the width. */
const USUAL_HEIGHT = 0.5;
const UPRIGHT = 0.75;
const TALLEST = 1.4;

/** The main picture is laid out for a wide window. In an upright one it is drawn taller, which makes room for labels. */
export function fittedTo(heightOverWidth: number, picture: Picture): Picture {
  const { focus, places, groups } = picture;
  if (!(heightOverWidth > UPRIGHT) || focus.kind !== "main") return picture;
  const factor = Math.min(heightOverWidth, TALLEST) / USUAL_HEIGHT;
  const taller = ({ x, y }: Point): Point => ({ x, y: factor * y });
  return {
    ...picture,
    places: new Map(Array.from(places, ([node, place]) => [node, taller(place)])),
    groups: groups && {
      ...groups,
      boxes: groups.boxes.map((box) => ({
        ...box,
        centre: taller(box.centre),
        hub: taller(box.hub),
        height: factor * box.height,
      })),
    },
  };
}
