import { REAL_DISTANCE } from "#common/tide-series.ts";
import { MOON_2000 } from "#content/data/moon-2000.ts";

/** n (v/u)³: the unit of the tide, as a fraction of the Earth's pull. */
export const SQUEEZE = MOON_2000.disturber.gm / MOON_2000.gm / REAL_DISTANCE ** 3;
