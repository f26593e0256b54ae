import { FILL, polygon, sample, WEIGHT, type Marks } from "#figure";
import { cross, ORIGIN, type Vector } from "#orbit/vector.ts";

const DARK_SECTOR = 3 * FILL.mist;

/** The sectors swept about the origin in equal times up to `until`, light and dark by turns, and red if swept backwards. */
export function fan(placeAt: (time: number) => Vector, until: number, each: number): Marks {
  return Array.from({ length: Math.ceil(until / each - 1e-9) }, (_, index) => {
    const rim = sample(index * each, Math.min(until, (index + 1) * each), 6, placeAt);
    const isBackwards = cross(rim[0]!, rim.at(-1)!)[2] < 0;
    const fill = isBackwards ? FILL.half : index % 2 ? FILL.mist : DARK_SECTOR;
    return polygon([ORIGIN, ...rim], {
      name: `sector-${index}`,
      hue: isBackwards ? "red" : "blue",
      fill,
      width: WEIGHT.none,
    });
  });
}
