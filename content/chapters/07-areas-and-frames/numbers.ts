import { MOON_2000 } from "#content/data/moon-2000.ts";
import { ONE_DEGREE } from "#orbit/angle.ts";
import { startRun } from "#orbit/run.ts";
import { JULIAN_YEAR } from "#sky/constants.ts";
import { fixed } from "#text/number.ts";
import { DAYS, pacesOf } from "./models/moon-pace.ts";
import { anglesOn, NODE_CYCLE, OBLIQUITY, polesOf } from "./models/moon-poles.ts";

const run = startRun(MOON_2000, { form: "lunar", tolerance: 1e-9 });
const [paces, poles] = [pacesOf(run), polesOf(run)];
const [onEquator, onEcliptic] = [anglesOn(OBLIQUITY, poles), anglesOn(0, poles)];

const rangeOf = (values: number[], decimals = 0): string[] =>
  [Math.min(...values), Math.max(...values)].map((value) => fixed(value, decimals));
const swingOf = (values: number[], decimals = 0): string =>
  fixed((Math.max(...values) - Math.min(...values)) / 2, decimals);

export default {
  days: DAYS,
  swingAboutEarth: swingOf(paces.Earth, 1),
  swingAboutSun: swingOf(paces.Sun, 1),
  years: fixed(NODE_CYCLE / JULIAN_YEAR, 1),
  obliquity: fixed(OBLIQUITY / ONE_DEGREE, 1),
  tiltOnEquator: rangeOf(onEquator.omega),
  nodeOnEquator: swingOf(onEquator.psi),
  tiltOnEcliptic: rangeOf(onEcliptic.omega, 1),
};
