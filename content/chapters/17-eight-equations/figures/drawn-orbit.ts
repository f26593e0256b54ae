import { exaggerated, START } from "#common/exaggerated-moon.ts";
import { directionInPlane, distanceOf, type Elements } from "#orbit/elements.ts";
import { scale, type Vector } from "#orbit/vector.ts";
import type { MoonState } from "./moon-model.ts";

export const RIM = 1.42;

export function placeOn(elements: Elements, { exaggeration }: MoonState, climbs = true): Vector {
  const drawn = exaggerated(elements, exaggeration);
  return scale(directionInPlane(drawn, drawn.sigma), distanceOf(climbs ? drawn : exaggerated(START, exaggeration)));
}
