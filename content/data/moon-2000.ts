import { J2000 } from "#sky/constants.ts";
import { underSunOn } from "#sky/sun-on.ts";

/** The real Moon at noon on 1 January 2000: one row of moon/2000.csv, for figures that need no other. */
export const MOON_2000 = underSunOn(J2000, { position: [-291608.38, -274979.74, 36271.2], velocity: [55601.112, -63157.017, -994.159] });
