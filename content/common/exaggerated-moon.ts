import { MOON_2000 } from "#content/data/moon-2000.ts";
import { elementsOf, type Elements } from "#orbit/elements.ts";

/** Lengths are drawn in units of the starting p. */
export const START = elementsOf(MOON_2000, MOON_2000.gm);

/** The orbit as it is drawn: its eccentricity, its tilt and the change of its width are all made larger. */
export function exaggerated(elements: Elements, factor: number): Elements {
  const { p, q, omega } = elements;
  return { ...elements, p: (p / START.p) ** factor, q: Math.min(0.75, q * factor), omega: omega * factor };
}
