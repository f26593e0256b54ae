import { ONE_ARCSECOND } from "../orbit/angle.ts";
import { MOON_RADIUS } from "./constants.ts";

/** Noon on 1 January 1768, the year of the paper. */
export const EULERS_YEAR = 2_366_809;

/** One turn of the node, in years. */
export const NODAL_CYCLE = 18.6;

export const MEAN_DISTANCE = 384_400;

/** The radius of the Moon's disc, in seconds of arc. */
export const DISC = MOON_RADIUS / MEAN_DISTANCE / ONE_ARCSECOND;
