// How large the Moon and the Sun look from their mean distances, for the figure and the prose of chapter 9.
import { MOON_2000 } from "#content/data/moon-2000.ts";
import { TURN } from "#orbit/angle.ts";
import { EARTH_RADIUS, MOON_RADIUS, SIDEREAL_MONTH, SUN_RADIUS } from "#sky/constants.ts";

export const SUN_DISTANCE = MOON_2000.disturber.semiMajorAxis;
export const MOON_DISTANCE = Math.cbrt(MOON_2000.gm * (SIDEREAL_MONTH / TURN) ** 2);

/** The radii of the two discs, as angles. */
export const [MOON_DISC, SUN_DISC] = [MOON_RADIUS / MOON_DISTANCE, SUN_RADIUS / SUN_DISTANCE];

/** The elongation at which the two discs just touch, for someone at the edge of the Earth. */
export const GRAZING = MOON_DISC + SUN_DISC + EARTH_RADIUS / MOON_DISTANCE - EARTH_RADIUS / SUN_DISTANCE;
