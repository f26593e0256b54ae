import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { meanMotion } from "#orbit/disturber.ts";
import { SIDEREAL_MONTH } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";

export default {
  monthOnTheDial: fixed((meanMotion(MOON_2000) * SIDEREAL_MONTH) / ONE_DEGREE),
  n: fixed(Math.round(MOON_2000.disturber.gm / MOON_2000.gm / 1000) * 1000),
};
