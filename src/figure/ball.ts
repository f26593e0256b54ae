// The pixels of a lit sphere, worked out one by one so that no GPU is needed: its map, and the shade to lay over it.
import { TURN } from "#orbit/angle.ts";
import { cross, unit, type Vector } from "#orbit/vector.ts";
import type { Ball } from "./shapes.ts";

/** Red, green, blue and opacity, row after row. As a map it is equirectangular, with longitude 0 in the middle. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** The Moon's dust throws light straight back, so that it is bright almost to the edge of its day. A sea is not. */
const DAWN = { moon: 0.22, other: 0.6 };
/** Twilight begins this far before the edge of the day, as a cosine. */
const TWILIGHT = 0.03;

/** Within 0.005 radians, which is half a pixel of a map, and several times as fast as `Math.atan2`. */
function angleOf(y: number, x: number): number {
  if (Math.abs(y) <= Math.abs(x))
    return (x * y) / (x * x + 0.28 * y * y + 1e-12) + (x < 0 ? (y < 0 ? -TURN : TURN) / 2 : 0);
  return (y < 0 ? -TURN : TURN) / 4 - (x * y) / (y * y + 0.28 * x * x);
}

/** Visits each pixel of the disc that fills a square, with the sphere's normal there and how much of it is covered. */
function eachPixel(
  side: number,
  visit: (offset: number, x: number, y: number, z: number, cover: number) => void,
): void {
  const radius = side / 2;
  for (let row = 0; row < side; row++) {
    const y = 1 - (row + 0.5) / radius;
    for (let column = 0; column < side; column++) {
      const x = (column + 0.5) / radius - 1;
      const squared = x * x + y * y;
      const cover = Math.min(1, 0.5 + ((1 - squared) * radius) / 2);
      if (cover > 0) visit(4 * (row * side + column), x, y, Math.sqrt(Math.max(0, 1 - squared)), cover);
    }
  }
}

export function paintMap({ front, pole }: NonNullable<Ball["map"]>, map: Bitmap, { width, data }: Bitmap): void {
  const eastward = unit(cross(pole, front));
  const [eastX, eastY, eastZ] = eastward;
  const [frontX, frontY, frontZ] = cross(eastward, pole);
  const [poleX, poleY, poleZ] = pole;
  const [columns, rows, source] = [map.width, map.height, map.data];
  eachPixel(width, (offset, x, y, z, cover) => {
    const ahead = x * frontX + y * frontY + z * frontZ;
    const east = x * eastX + y * eastY + z * eastZ;
    const latitude = angleOf(x * poleX + y * poleY + z * poleZ, Math.sqrt(ahead * ahead + east * east));
    const column = Math.min(columns - 1, columns * (0.5 + angleOf(east, ahead) / TURN)) | 0;
    const row = Math.min(rows - 1, rows * (0.5 - (2 * latitude) / TURN)) | 0;
    const from = 4 * (row * columns + column);
    data[offset] = source[from]!;
    data[offset + 1] = source[from + 1]!;
    data[offset + 2] = source[from + 2]!;
    data[offset + 3] = 255 * cover;
  });
}

/** Black, and as opaque as the sphere is dark. */
export function paintShade(ball: Pick<Ball, "light" | "ambient" | "map">, { width, data }: Bitmap): void {
  const [lightX, lightY, lightZ]: Vector = ball.light;
  const dawn = DAWN[ball.map?.body === "moon" ? "moon" : "other"];
  const darkest = 255 * (1 - ball.ambient);
  eachPixel(width, (offset, x, y, z, cover) => {
    const dusk = 1 - Math.max(0, Math.min(1, (x * lightX + y * lightY + z * lightZ + TWILIGHT) / dawn));
    data[offset + 3] = darkest * dusk * dusk * cover;
  });
}

/** Of maps that are each half the size of the last, the smallest that has a pixel for each of the ball's. */
export const mapFor = (maps: readonly Bitmap[], side: number): Bitmap =>
  maps.findLast(({ height }) => height >= side) ?? maps[0]!;

/** The widths of those maps. */
export const MAP_WIDTHS = [768, 384, 192, 96, 48];
