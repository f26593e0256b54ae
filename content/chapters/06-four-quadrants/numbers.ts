import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE, TURN } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { meanRate } from "#sky/mean-rate.ts";
import { fixed } from "#text/number.ts";

const SPAN = 18.6 * JULIAN_YEAR;
const run = startRun(MOON_2000, { form: "lunar" });
const nodeRate = meanRate(run, ({ elements }) => elements.psi, SPAN, 2);
const sigmaRate = meanRate(run, ({ elements }) => elements.sigma, SPAN, 2);
const [fromNode, fromStar] = [TURN / sigmaRate, TURN / (sigmaRate + nodeRate)];
const tilts = Array.from({ length: Math.floor(SPAN) }, (_, day) => run.at(day).elements.omega / ONE_DEGREE);

export default {
  draconic: fixed(fromNode, 2),
  sidereal: fixed(fromStar, 2),
  hoursEarly: fixed(24 * (fromStar - fromNode), 1),
  tilt: [Math.min(...tilts), Math.max(...tilts)].map((tilt) => fixed(tilt, 2)),
};
