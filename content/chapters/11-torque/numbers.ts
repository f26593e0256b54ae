import { ONE_DEGREE, wrapNear } from "#orbit/angle.ts";
import { JULIAN_YEAR, SIDEREAL_MONTH } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import { experimentFor, START } from "./models/held-sun.ts";

const ALL_PARTS = { fromNode: 90 * ONE_DEGREE, forward: true, sideways: true };
const held = experimentFor({ ...ALL_PARTS, held: true }).run;
const free = experimentFor({ ...ALL_PARTS, held: false }).run;

const retreat = (run: typeof held, time: number): number =>
  -wrapNear(run.at(time).elements.psi - START.psi) / ONE_DEGREE;
const paces = Array.from({ length: 28 }, (_, day) => Math.sqrt(held.at(day).elements.p / START.p));

export default {
  tilt: fixed(START.omega / ONE_DEGREE),
  monthlyRetreat: fixed(retreat(held, SIDEREAL_MONTH), 1),
  yearlyRetreat: fixed(retreat(free, JULIAN_YEAR)),
  paceSwing: fixed(100 * (Math.max(...paces) - Math.min(...paces)), 1),
};
