import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { SYNODIC_MONTH } from "#sky/constants.ts";
import { fixed, significant } from "#text/number.ts";
import { GRAZING, MOON_DISC, MOON_DISTANCE, SUN_DISTANCE } from "./models/discs.ts";

const [u, v] = [SUN_DISTANCE, MOON_DISTANCE];

/** Two whole nods of the plane. */
const DAYS = 347;
const run = startRun(MOON_2000, { form: "cartesian" });
const tilt = Array.from({ length: DAYS }, (_, day) => run.at(day).elements.omega).reduce((a, b) => a + b) / DAYS;

const border = Math.acos(v / (2 * u));

export default {
  sunDistance: fixed(10 * Math.round(u / v / 10)),
  swingPerCent: fixed((100 * v) / u, 2),
  tilt: fixed(tilt / ONE_DEGREE),
  tiltInMoons: fixed(tilt / (2 * MOON_DISC)),
  grazing: fixed(GRAZING / ONE_DEGREE, 1),
  eclipseLimit: fixed(Math.asin(Math.sin(GRAZING) / Math.sin(tilt)) / ONE_DEGREE),
  greatestFactor: significant((u / (u - v)) ** 3 - 1, 2),
  border: fixed(border / ONE_DEGREE, 2),
  borderMinutes: fixed(((TURN / 4 - border) / TURN) * SYNODIC_MONTH * 24 * 60),
};
