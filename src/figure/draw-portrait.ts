// The Moon as a telescope on the Earth shows it, with the ecliptic's north up and east to the left.
import { cross, length, NORTH, scale, unit } from "#orbit/vector.ts";
import { boxAt, type Box } from "./boxes.ts";
import { onScreen, type Pixel, type Size } from "./camera.ts";
import { words } from "./labels.ts";
import { scenery, type Ball, type Shape } from "./shapes.ts";
import type { Sky } from "./sky.ts";

/** The Moon's least and greatest distances, in km. */
export const [NEAREST, FARTHEST] = [356_400, 406_700];
const EARTHSHINE = 0.13;
/** In pixels: half the corner's width and height, and the Moon's greatest radius in it. */
const CORNER = { halfWidth: 33, halfHeight: 37, radius: 25 };

/** It has this radius at its nearest. A Moon that has strayed nearer still is held to the room that there is. */
export function moonFromEarth({ moon, sun }: Sky, at: Pixel, radius: number): Ball {
  const out = scale(unit(moon), -1);
  const right = unit(cross(NORTH, out));
  return {
    kind: "ball",
    at,
    radius: radius * Math.min(1.1, NEAREST / length(moon)),
    light: onScreen(unit(sun), { right, up: cross(out, right), out }),
    ambient: EARTHSHINE,
    map: { body: "moon", front: [0, 0, 1], pole: [0, 1, 0] },
    tags: {},
    opacity: 1,
    steady: true,
  };
}

/** Where a scene shows the Moon's phase while the whole view from the Earth is out of sight. */
export const cornerBox = ({ width }: Size): Box =>
  boxAt([width - CORNER.halfWidth, CORNER.halfHeight], CORNER.halfWidth, CORNER.halfHeight);

export function moonInCorner(sky: Sky, size: Size): Shape[] {
  const { x } = cornerBox(size);
  const top = CORNER.halfWidth - CORNER.radius - 2;
  return [
    moonFromEarth(sky, [x, top + CORNER.radius], CORNER.radius),
    scenery(words([x, 2 * (top + CORNER.radius) + 3], "from Earth", "small", { hue: "muted" })),
  ];
}
